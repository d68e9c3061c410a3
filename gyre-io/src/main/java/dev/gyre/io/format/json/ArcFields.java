package dev.gyre.io.format.json;

/** The keys of the two ends of a record that is an arc. */
record ArcFields(String source, String target) {}
