package mortise.viewport.render;

import java.lang.reflect.Proxy;
import java.util.Random;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Primitives;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Makes views and drawables from a seed. */
final class RandomScenes {
  static final int WIDTH = 160;
  static final int HEIGHT = 121;

  private final Random random;

  RandomScenes(Random random) {
    this.random = random;
  }

  /** Returns an object that can only be compared. */
  static Values object(int number) {
    return (Values)
        Proxy.newProxyInstance(
            Values.class.getClassLoader(),
            new Class<?>[] {Values.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "equals" -> self == arguments[0];
                  case "hashCode" -> number;
                  default -> "object " + number;
                });
  }

  View view(double nearest, double farthest) {
    return new View(
        new Vector3d(),
        random.nextDouble(6),
        random.nextDouble(-1, 1),
        random.nextDouble(nearest, farthest),
        random.nextBoolean(),
        WIDTH,
        HEIGHT);
  }

  Drawable drawable(Values object) {
    var place =
        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).mul(3);
    double radius = random.nextDouble(0.05, 1.5);
    Mesh mesh =
        switch (random.nextInt(4)) {
          case 0 -> Primitives.cube(radius);
          case 1 -> Primitives.circle(5, radius, random.nextBoolean());
          default -> Primitives.uvSphere(12, 8, radius);
        };
    return new Drawable(
        object,
        mesh,
        new Matrix4d()
            .translation(place)
            .rotateX(random.nextDouble(6))
            .scale(random.nextBoolean() ? 1 : -1),
        new int[] {0xff000000 | random.nextInt()},
        random.nextInt(5) != 0,
        random.nextInt(3) == 0,
        "",
        false,
        place,
        radius);
  }
}
