package bell8.host.render;

/** A point or a direction in space. */
record Vector(double x, double y, double z) {
  double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  /** Divides axis by axis. */
  Vector over(Vector other) {
    return new Vector(x / other.x, y / other.y, z / other.z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Vector unit() {
    return times(1 / length());
  }

  Vector abs() {
    return new Vector(Math.abs(x), Math.abs(y), Math.abs(z));
  }
}
