package bell8.host.render;

/** Follows rays through the voxels from front to back, adding up the light that reaches the eye. */
record RayCaster(Voxels voxels, Vector spacing, Material material, Lamp lamp) {
  private static final Vector BACKGROUND = new Vector(0.06, 0.07, 0.09);
  private static final Vector[] FACE_NORMALS = {
    new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1)
  };

  /** Once so little of what lies behind would show, the ray stops. */
  private static final double NEGLIGIBLE = 1 / 256.0;

  /** A change per voxel of this much, or more, is shaded as a full surface. */
  private static final double SHARP_EDGE = 0.1;

  /** For this many steps, matter that the volume's side cuts through is lit as a flat face. */
  private static final int CUT_FACE_STEPS = 4;

  /** The colour of a ray, as 0xRRGGBB. */
  int cast(Ray line) {
    Ray.Box bounds = voxels.bounds();
    int face = line.entryAxis(bounds);
    double entry = line.entry(bounds, face);
    double end = line.exit(bounds) - entry;
    Ray ray = new Ray(line.at(entry), line.step());
    Vector light = new Vector(0, 0, 0);
    double clarity = 1;
    int cutSteps = 0;
    for (int step = nextMatter(ray, 0, end); step < end && clarity > NEGLIGIBLE; ) {
      Vector point = ray.at(step);
      double value = voxels.value(point.x(), point.y(), point.z());
      if (value <= -Material.FADE) {
        step = nextMatter(ray, step + 1, end);
        continue;
      }
      Vector colour = material.colour(value);
      boolean inCutFace = step == cutSteps && step < CUT_FACE_STEPS && value > 0;
      Vector lit = inCutFace ? lamp.shade(colour, FACE_NORMALS[face], 1) : shade(colour, point);
      double absorbed = clarity * material.absorption(value);
      light = light.plus(lit.times(absorbed));
      clarity -= absorbed;
      cutSteps += inCutFace ? 1 : 0;
      step++;
    }
    return rgb(light.plus(BACKGROUND.times(clarity)));
  }

  /** The first step that meets matter, or one past the end. An empty block takes one stride. */
  private int nextMatter(Ray ray, int first, double end) {
    int step = first;
    while (step < end) {
      Ray.Box block = voxels.block(ray.at(step));
      int lastInBlock = Math.max(step, (int) Math.min(end, ray.exit(block)));
      if (voxels.peak(block) > -Material.FADE) {
        for (; step <= lastInBlock; step++) {
          Vector point = ray.at(step);
          if (voxels.value(point.x(), point.y(), point.z()) > -Material.FADE) {
            return step;
          }
        }
      }
      step = lastInBlock + 1;
    }
    return step;
  }

  private Vector shade(Vector colour, Vector point) {
    Vector gradient = voxels.gradient(point.x(), point.y(), point.z());
    double sharpness = Material.clamp(gradient.length() / SHARP_EDGE);
    return lamp.shade(colour, gradient.over(spacing), sharpness);
  }

  private static int rgb(Vector colour) {
    int packed = 0;
    for (int channel = 0; channel < 3; channel++) {
      packed = packed << Byte.SIZE | (int) Math.round(255 * Material.clamp(colour.along(channel)));
    }
    return packed;
  }
}
