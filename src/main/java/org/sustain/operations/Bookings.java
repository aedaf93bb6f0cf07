package org.sustain.operations;

import java.util.Arrays;

/** Any number of things that are booked to happen, each known by a number. */
final class Bookings {
  private static final int FIRST_SIZE = 4;

  private final Agenda agenda = new Agenda(FIRST_SIZE);
  private long[] subjects = new long[FIRST_SIZE];
  private double[] times = new double[FIRST_SIZE];

  /** The places in use come first, and then the free ones. */
  private int[] places = new int[FIRST_SIZE];

  private int size;
  private int used;

  /** It shrinks too, so that the rounding of one run's times never depends on an earlier run. */
  void clear() {
    size = FIRST_SIZE;
    used = 0;
    agenda.reset(size);
    for (int place = 0; place < size; place++) {
      places[place] = place;
    }
  }

  void add(double time, long subject) {
    if (used == size) {
      grow();
    }
    int place = places[used++];
    subjects[place] = subject;
    agenda.book(place, time);
  }

  int count() {
    return used;
  }

  /** Infinite if nothing is booked. */
  double firstTime() {
    return agenda.firstTime();
  }

  long takeFirst() {
    int place = agenda.first();
    agenda.remove(place);
    places[--used] = place;
    return subjects[place];
  }

  private void grow() {
    size *= 2;
    if (subjects.length < size) {
      subjects = Arrays.copyOf(subjects, size);
      times = new double[size];
      places = new int[size];
    }
    for (int place = 0; place < used; place++) {
      times[place] = agenda.timeOf(place);
    }
    agenda.reset(size);
    for (int place = 0; place < used; place++) {
      agenda.book(place, times[place]);
      places[used + place] = used + place;
    }
  }
}
