package org.sustain.storage;

import static org.sustain.storage.ProjectWriter.list;
import static org.sustain.storage.ProjectWriter.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.json.Value;
import org.sustain.project.Block;
import org.sustain.project.Condition;
import org.sustain.project.IrregularField;
import org.sustain.project.Keys;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;

/** Reads and writes the value of an {@link IrregularField}. */
record IrregularJson<V>(Function<Value, V> reader, Function<V, JsonNode> writer) {
  private static final Map<String, IrregularJson<?>> BY_KEY =
      Map.of(
          Condition.PATH.key(),
              new IrregularJson<WearPath>(IrregularJson::path, IrregularJson::writePath),
          Project.SYSTEM.key(),
              new IrregularJson<Optional<Block>>(
                  value -> Optional.of(block(value)), system -> writeBlock(system.orElseThrow())),
          Project.DECISIONS.key(), new IrregularJson<>(DecisionsJson::read, DecisionsJson::write),
          PartState.READINGS.key(),
              new IrregularJson<Map<String, Double>>(
                  value -> value.map(Value::number),
                  readings -> ProjectWriter.map(readings, DoubleNode::valueOf)));

  @SuppressWarnings("unchecked") // The cast is safe: each key above belongs to a field of the
  // matching type.
  static <V> IrregularJson<V> of(IrregularField<?, V> field) {
    return (IrregularJson<V>) Objects.requireNonNull(BY_KEY.get(field.key()), field.key());
  }

  private static WearPath path(Value value) {
    value.allowing(
        List.of(WearPath.COEFFICIENT, WearPath.EXPONENT, WearPath.GROWTH_RATE), "model", "points");
    WearPath path = WearPath.flat(value.required("model").oneOf(WearPath.Model.class));
    if (path.model() != WearPath.Model.TABLE) {
      return value.allowing(path.numbers(), "model").numbers(path, path.numbers());
    }
    return path.withPoints(
        value
            .allowing(List.of(), "model", "points")
            .required("points")
            .list(
                point ->
                    point.onlyNumbers(new DegradationPath.Point(0, 0), WearPath.POINT_NUMBERS)));
  }

  private static JsonNode writePath(WearPath path) {
    ObjectNode json =
        FieldWriter.into(object().put("model", Keys.of(path.model())), path, path.numbers());
    if (path.model() == WearPath.Model.TABLE) {
      json.set(
          "points",
          list(path.points(), point -> FieldWriter.into(object(), point, WearPath.POINT_NUMBERS)));
    }
    return json;
  }

  private static Block block(Value value) {
    value.allowing(Position.FIELDS.fields(), "series", "parallel", "atLeast", "standby", "of");
    for (Block.Arrangement arrangement :
        List.of(Block.Arrangement.SERIES, Block.Arrangement.PARALLEL)) {
      String key = Keys.of(arrangement);
      if (value.json().has(key)) {
        return new Block.Group(
            arrangement,
            0,
            value.allowing(List.of(), key).required(key).list(IrregularJson::block));
      }
    }
    boolean standby = value.json().has("standby");
    if (standby || value.json().has("atLeast") || value.json().has("of")) {
      String count = standby ? "standby" : "atLeast";
      value.allowing(List.of(), count, "of");
      return new Block.Group(
          standby ? Block.Arrangement.STANDBY : Block.Arrangement.AT_LEAST,
          value.required(count).wholeNumber(),
          value.required("of").list(IrregularJson::block));
    }
    return FieldReader.item(value, Position.FIELDS);
  }

  private static JsonNode writeBlock(Block block) {
    if (block instanceof Position position) {
      return FieldWriter.write(position, Position.FIELDS);
    }
    Block.Group group = (Block.Group) block;
    ObjectNode json = object();
    if (group.arrangement().isCounted()) {
      json.put(group.countKey(), group.atLeast());
    }
    return json.set(group.membersKey(), list(group.members(), IrregularJson::writeBlock));
  }
}
