package org.sustain.tables;

import java.util.List;
import java.util.stream.Stream;

/** What the reader works out for itself, unless the user says. */
public enum Setting {
  /** A sheet's name, or its number from 1. */
  SHEET,
  /** Any name that Java has for a character set, or a Windows code page's number. */
  ENCODING,
  SEPARATOR,
  DECIMAL,
  /** The header's row number, or 0 for none. */
  HEADER_ROW,
  /** Whether 01/02/2024 has the day or the month first. */
  DATE_ORDER;

  /** One value of a setting, and what a user would call it. */
  public record Answer(String value, String label) {}

  /** The usual values, for a setting whose values do not depend on the file. */
  public List<Answer> answers() {
    return switch (this) {
      case ENCODING -> Encodings.ANSWERS;
      case SEPARATOR -> Stream.of(Separator.values()).map(Separator::answer).toList();
      case DECIMAL -> Stream.of(DecimalMark.values()).map(DecimalMark::answer).toList();
      case DATE_ORDER -> Stream.of(DateOrder.values()).map(DateOrder::answer).toList();
      case SHEET, HEADER_ROW -> List.of();
    };
  }

  UnreadableTable ask(String message) {
    return new UnreadableTable(message, this, answers());
  }
}
