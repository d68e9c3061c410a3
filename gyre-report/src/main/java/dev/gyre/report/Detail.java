package dev.gyre.report;

/** A row of "How it was made". */
record Detail(String name, String value) {}
