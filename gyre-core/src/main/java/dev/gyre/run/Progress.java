package dev.gyre.run;

/** Hears how long work is going. It is called often, on the thread that started the work. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (stage, done, total) -> {};

  /**
   * Reports a step.
   *
   * @param stage what is being done, in a few words
   * @param done the steps of this stage so far
   * @param total the most steps that the stage can take, or -1 if that is not known
   */
  void report(String stage, long done, long total);
}
