package org.sustain.project;

/** Someone who sells parts. The name may be empty. */
public record Supplier(String id, String name) {
  public String label() {
    return name.isBlank() ? id : name;
  }
}
