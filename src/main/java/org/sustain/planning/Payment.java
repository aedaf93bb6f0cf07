package org.sustain.planning;

import org.sustain.text.Internal;

/** What one order costs, when it is placed, and the id of the supplier who gets it. */
@Internal
public record Payment(double time, String supplier, double amount) {}
