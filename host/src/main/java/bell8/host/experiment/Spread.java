package bell8.host.experiment;

/** The mean and standard deviation of a sample of two or more. */
record Spread(double mean, double deviation) {
  static Spread of(double[] sample) {
    double sum = 0;
    for (double value : sample) {
      sum += value;
    }
    double mean = sum / sample.length;
    double squares = 0;
    for (double value : sample) {
      squares += (value - mean) * (value - mean);
    }
    return new Spread(mean, Math.sqrt(squares / (sample.length - 1)));
  }

  String written(int decimals) {
    return Numerals.fixed(mean, decimals) + " +/- " + Numerals.fixed(deviation, decimals);
  }
}
