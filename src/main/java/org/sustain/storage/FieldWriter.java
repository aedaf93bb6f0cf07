package org.sustain.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.sustain.project.About;
import org.sustain.project.ChoiceField;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.IrregularField;
import org.sustain.project.Keys;
import org.sustain.project.ListField;
import org.sustain.project.MapField;
import org.sustain.project.NumberField;
import org.sustain.project.PartField;
import org.sustain.project.Shape;
import org.sustain.project.TextField;
import org.sustain.project.When;
import org.sustain.project.WhenField;

/** Writes a record as a JSON object, leaving out what is empty or has its default. */
final class FieldWriter<T> implements Descriptor.Visitor<T, JsonNode> {
  private final T owner;

  private FieldWriter(T owner) {
    this.owner = owner;
  }

  static <T> ObjectNode write(T owner, Shape<T> shape) {
    return into(ProjectWriter.object(), owner, shape.fields());
  }

  static <T> ObjectNode into(ObjectNode json, T owner, List<? extends Descriptor<T>> fields) {
    FieldWriter<T> writer = new FieldWriter<>(owner);
    for (Descriptor<T> field : fields) {
      if (field.about().presence() != About.Presence.OPTIONAL || field.isSet(owner)) {
        json.set(field.key(), field.accept(writer));
      }
    }
    return json;
  }

  @Override
  public JsonNode number(NumberField<T> field) {
    return DoubleNode.valueOf(field.get(owner).orElseThrow());
  }

  @Override
  public JsonNode flag(FlagField<T> field) {
    return BooleanNode.valueOf(field.get(owner));
  }

  @Override
  public <E extends Enum<E>> JsonNode choice(ChoiceField<T, E> field) {
    return TextNode.valueOf(Keys.of(field.get(owner)));
  }

  @Override
  public JsonNode text(TextField<T> field) {
    return TextNode.valueOf(field.get(owner));
  }

  @Override
  public JsonNode date(DateField<T> field) {
    return TextNode.valueOf(field.get(owner).orElseThrow().toString());
  }

  @Override
  public JsonNode when(WhenField<T> field) {
    When when = field.get(owner);
    return when instanceof When.After after
        ? DoubleNode.valueOf(after.time())
        : TextNode.valueOf(when.day().orElseThrow().toString());
  }

  @Override
  public <P> JsonNode part(PartField<T, P> field) {
    return write(field.get(owner).orElseThrow(), field.shape());
  }

  @Override
  public <I> JsonNode list(ListField<T, I> field) {
    return ProjectWriter.list(field.get(owner), item -> write(item, field.shape()));
  }

  @Override
  public <I> JsonNode map(MapField<T, I> field) {
    return ProjectWriter.map(field.get(owner), item -> write(item, field.shape()));
  }

  @Override
  public <V> JsonNode irregular(IrregularField<T, V> field) {
    return IrregularJson.of(field).writer().apply(field.get(owner));
  }
}
