package org.sustain.importing.plant;

/** What a column says. The headers for each are in columns.properties. */
public enum Role {
  TAG("Tag", Form.TEXT),
  PLACE("Functional location", Form.TEXT),
  PART("Part number", Form.TEXT),
  NAME("Description", Form.TEXT),
  UNIT("Unit of the fleet", Form.TEXT),
  STATUS("Status", Form.TEXT),
  QUANTITY("Quantity in each unit", Form.NUMBER),
  INSTALLED("Date installed", Form.DATE),
  RENEWED("Date last replaced", Form.DATE),
  AGE("Age", Form.NUMBER),
  MTBF("MTBF", Form.NUMBER),
  INTERVAL("Present interval", Form.NUMBER),
  INTERVAL_UNIT("Unit of the interval", Form.TEXT),
  DUTY("Duty or standby", Form.TEXT),
  PARTNER("Paired with", Form.TEXT),
  GROUP("Standby group", Form.TEXT),
  ORDER("Work order", Form.TEXT),
  TYPE("Type of work", Form.TEXT),
  BREAKDOWN("Breakdown, yes or no", Form.TEXT),
  FINISHED("Date finished", Form.DATE),
  STARTED("Date started", Form.DATE),
  FAILED_ON("Date failed", Form.DATE),
  DATE("Date", Form.DATE),
  DOWNTIME("Downtime", Form.NUMBER),
  LABOUR("Labour hours", Form.NUMBER),
  COST("Total cost", Form.NUMBER),
  LABOUR_COST("Labour cost", Form.NUMBER),
  MATERIAL_COST("Material cost", Form.NUMBER),
  CURRENCY("Currency", Form.TEXT),
  VALUE("Reading", Form.NUMBER),
  MEASURE("What was read", Form.TEXT),
  POINT("Measuring point", Form.TEXT),
  VALUE_UNIT("Unit of the reading", Form.TEXT),
  SUPPLIER("Supplier", Form.TEXT),
  PRICE("Price", Form.NUMBER),
  PRICE_PER("Parts for that price", Form.NUMBER),
  LEAD_TIME("Lead time", Form.NUMBER),
  MINIMUM_ORDER("Minimum order", Form.NUMBER),
  FITS("Tags that it fits", Form.TEXT),
  PREFERRED("Present supplier, yes or no", Form.TEXT),
  ON_HAND("On hand", Form.NUMBER),
  STOCK_LEVEL("Stock to keep", Form.NUMBER),
  MINIMUM_STOCK("Minimum stock", Form.NUMBER),
  REORDER_POINT("Reorder point", Form.NUMBER),
  BIN("Bin", Form.TEXT);

  /** What its cells look like. */
  enum Form {
    TEXT,
    NUMBER,
    DATE
  }

  private final String label;
  private final Form form;

  Role(String label, Form form) {
    this.label = label;
    this.form = form;
  }

  public String label() {
    return label;
  }

  Form form() {
    return form;
  }
}
