package org.sustain.operations;

/** Indices that need attention, each held once however often it is added. */
final class Worklist {
  private final int[] indices;
  private final boolean[] listed;
  private int size;

  Worklist(int capacity) {
    indices = new int[capacity];
    listed = new boolean[capacity];
  }

  /** Says whether it is new to the list. */
  boolean add(int index) {
    if (listed[index]) {
      return false;
    }
    listed[index] = true;
    indices[size++] = index;
    return true;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  int get(int place) {
    return indices[place];
  }

  int take() {
    int index = indices[--size];
    listed[index] = false;
    return index;
  }

  void clear() {
    while (size > 0) {
      take();
    }
  }
}
