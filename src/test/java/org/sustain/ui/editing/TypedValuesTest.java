package org.sustain.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Station;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.SchedulingSettings;
import org.sustain.ui.session.Document;

class TypedValuesTest {

  private static final Focus<Component> SEAL = Focus.item(Focus.COMPONENTS, 0);
  private static final Focus<Offer> OFFER = Focus.item(SEAL.in(Component.OFFERS), 0);

  private final Document document = new Document(Station.PROJECT);

  private <T> double typed(Focus<T> owner, NumberField<T> number, String text) {
    Field field = Field.number(owner, number);
    field.enter(document, text);
    assertThat(field.fault(document)).isEmpty();
    return number.get(owner.read(document.project()).orElseThrow()).orElseThrow();
  }

  @Test
  void leadTimesAreCalendarTimeAndLivesAreUse() {
    assertThat(typed(OFFER, Offer.LEAD_TIME, "12 h")).isEqualTo(5);
    assertThat(typed(SEAL.in(Component.LIFE), Life.SCALE, "410:30")).isEqualTo(410.5);
    assertThat(typed(OFFER, Offer.LEAD_TIME, "21 d")).isEqualTo(210);
    assertThat(Field.number(OFFER, Offer.LEAD_TIME).read(document.project())).isEqualTo("3 weeks");
  }

  @Test
  void sharesTakePercentagesAndAmountsTakeThousands() {
    assertThat(typed(Focus.SCHEDULING, SchedulingSettings.GAMMA, "57%")).isEqualTo(0.57);
    assertThat(typed(OFFER, Offer.PRICE, "900k")).isEqualTo(900_000);
    Field price = Field.number(OFFER, Offer.PRICE);
    price.enter(document, "95%");
    assertThat(price.fault(document)).contains("not a number");
  }

  @Test
  void anAgeAndItsDateTakeEachOthersPlace() {
    Focus<PartState> part =
        Focus.position(document.project(), "D").as(Position::part, Position::withPart);
    Field age = Fields.age(part);

    age.enter(document, "2026-12-01");
    assertThat(age.read(document.project())).isEqualTo("Dec 1, 2026");
    assertThat(Logbook.positions(document.project()).get(2).age()).isEqualTo(310);
    age.enter(document, "4000");
    assertThat(document.project()).isEqualTo(Station.PROJECT);
  }
}
