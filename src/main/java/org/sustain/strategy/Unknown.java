package org.sustain.strategy;

import java.util.ArrayList;
import java.util.List;
import org.sustain.operations.Item;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

/**
 * A number behind a component's life that is known only roughly.
 *
 * @param index of the condition or the source
 * @param error its standard error
 */
public record Unknown(int item, Kind kind, int index, double error) {
  /** Keeps a wild error from giving a life that cannot be simulated. */
  private static final double LARGEST_LOG_CHANGE = 1.5;

  /** The shape or the scale, or the β of a condition or a supplier. */
  public enum Kind {
    SHAPE,
    SCALE,
    CONDITION,
    SUPPLIER
  }

  /** The component with this number moved by so many standard errors. */
  Item moved(Item given, double errors) {
    Weibull life = given.life().baseline();
    List<Covariate> wear = new ArrayList<>(given.life().covariates());
    List<Item.Source> sources = new ArrayList<>(given.sources());
    switch (kind) {
      case SHAPE -> life = new Weibull(scaled(life.shape(), errors), life.scale());
      case SCALE -> life = new Weibull(life.shape(), scaled(life.scale(), errors));
      case CONDITION -> {
        Covariate old = wear.get(index);
        wear.set(index, new Covariate(old.beta() + errors * error, old.path(), old.restorable()));
      }
      case SUPPLIER -> {
        Item.Source old = sources.get(index);
        double change =
            Math.max(-2 * LARGEST_LOG_CHANGE, Math.min(2 * LARGEST_LOG_CHANGE, errors * error));
        sources.set(
            index,
            new Item.Source(
                old.price(),
                old.leadTime(),
                old.leadTimeDeviation(),
                old.beta() + change,
                old.minimumOrder()));
      }
    }
    return new Item(
        new ProportionalHazards(life, wear),
        given.wearSpread(),
        given.monitored(),
        given.work(),
        given.charges(),
        given.onHand(),
        sources,
        given.onOrder());
  }

  /** On a logarithmic scale, so that it stays positive. */
  private double scaled(double value, double errors) {
    return value
        * Math.exp(
            Math.max(-LARGEST_LOG_CHANGE, Math.min(LARGEST_LOG_CHANGE, errors * error / value)));
  }
}
