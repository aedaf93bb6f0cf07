package org.sustain.importing.plant;

import java.util.List;

/** What a table holds. */
public enum TableContent {
  REGISTER("Asset register"),
  WORK_ORDERS("Work orders"),
  READINGS("Readings"),
  QUOTES("Quotes"),
  STOCK("Stock"),
  NOTHING("Not used");

  private static final List<Role> REGISTER_ROLES =
      List.of(
          Role.TAG,
          Role.PLACE,
          Role.PART,
          Role.NAME,
          Role.UNIT,
          Role.STATUS,
          Role.QUANTITY,
          Role.INSTALLED,
          Role.RENEWED,
          Role.AGE,
          Role.MTBF,
          Role.INTERVAL,
          Role.INTERVAL_UNIT,
          Role.DUTY,
          Role.PARTNER,
          Role.GROUP,
          Role.SUPPLIER,
          Role.PRICE,
          Role.CURRENCY,
          Role.LEAD_TIME,
          Role.ON_HAND,
          Role.STOCK_LEVEL,
          Role.MINIMUM_STOCK,
          Role.REORDER_POINT);

  private final String label;

  TableContent(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The columns that such a table may have. */
  public List<Role> roles() {
    return switch (this) {
      case REGISTER -> REGISTER_ROLES;
      case WORK_ORDERS ->
          List.of(
              Role.TAG,
              Role.PLACE,
              Role.PART,
              Role.UNIT,
              Role.ORDER,
              Role.TYPE,
              Role.BREAKDOWN,
              Role.NAME,
              Role.FINISHED,
              Role.STARTED,
              Role.FAILED_ON,
              Role.DATE,
              Role.STATUS,
              Role.DOWNTIME,
              Role.LABOUR,
              Role.COST,
              Role.LABOUR_COST,
              Role.MATERIAL_COST,
              Role.CURRENCY);
      case READINGS ->
          List.of(
              Role.TAG,
              Role.PLACE,
              Role.UNIT,
              Role.DATE,
              Role.VALUE,
              Role.MEASURE,
              Role.POINT,
              Role.VALUE_UNIT);
      case QUOTES ->
          List.of(
              Role.PART,
              Role.NAME,
              Role.FITS,
              Role.SUPPLIER,
              Role.PRICE,
              Role.PRICE_PER,
              Role.CURRENCY,
              Role.LEAD_TIME,
              Role.MINIMUM_ORDER,
              Role.PREFERRED,
              Role.ON_HAND,
              Role.STOCK_LEVEL,
              Role.REORDER_POINT);
      case STOCK ->
          List.of(
              Role.PART,
              Role.NAME,
              Role.BIN,
              Role.ON_HAND,
              Role.STOCK_LEVEL,
              Role.MINIMUM_STOCK,
              Role.REORDER_POINT,
              Role.FITS,
              Role.SUPPLIER,
              Role.PRICE,
              Role.CURRENCY,
              Role.LEAD_TIME);
      case NOTHING -> List.of();
    };
  }

  /** Such a table needs one column from each of these lists. */
  List<List<Role>> needs() {
    return switch (this) {
      case REGISTER -> List.of(List.of(Role.TAG, Role.PLACE, Role.PART));
      case WORK_ORDERS ->
          List.of(
              List.of(Role.TAG, Role.PLACE, Role.PART),
              List.of(Role.FINISHED, Role.DATE, Role.FAILED_ON, Role.STARTED));
      case READINGS -> List.of(List.of(Role.TAG, Role.PLACE), List.of(Role.DATE));
      case QUOTES ->
          List.of(List.of(Role.PART, Role.NAME), List.of(Role.PRICE, Role.LEAD_TIME, Role.FITS));
      case STOCK ->
          List.of(
              List.of(Role.PART, Role.NAME),
              List.of(Role.ON_HAND, Role.STOCK_LEVEL, Role.MINIMUM_STOCK, Role.REORDER_POINT));
      case NOTHING -> List.of();
    };
  }

  /** How strongly a column in this role suggests that a table is of this kind. */
  int weight(Role role) {
    return switch (role) {
      case TAG -> this == REGISTER ? 4 : 3;
      case INSTALLED,
          RENEWED,
          AGE,
          MTBF,
          INTERVAL,
          DUTY,
          PARTNER,
          ORDER,
          TYPE,
          FINISHED,
          FAILED_ON,
          BREAKDOWN,
          DOWNTIME,
          COST,
          DATE ->
          3;
      case LABOUR, BIN -> 2;
      case VALUE -> 5;
      case SUPPLIER, PRICE, LEAD_TIME, FITS -> this == QUOTES ? 3 : 1;
      case ON_HAND, STOCK_LEVEL, MINIMUM_STOCK, REORDER_POINT -> this == STOCK ? 5 : 1;
      default -> 1;
    };
  }
}
