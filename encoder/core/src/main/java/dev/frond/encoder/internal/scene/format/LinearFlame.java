package dev.frond.encoder.internal.scene.format;

import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.format.FlameFile.Element;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Turns a flame into a scene. A flame's transform is an affine map, a weighted sum of variations
 * and another affine map, so with the variation "linear" alone it is one affine map.
 */
final class LinearFlame {
  /** The attributes of a transform that are not variations, or act only on a third dimension. */
  private static final Pattern NOT_A_VARIATION =
      Pattern.compile(
          "weight|coefs|post|chaos|opacity|plotmode|name|enabled|symmetry|animate|var1?|var_color"
              + "|colou?r(_.*)?|(motion|mod|wfield|mirror)_.*|material(_speed)?|(yz|zx)(coefs|post)"
              + "|flatten|(pre_)?z(scale|translate|blur|cone)");

  private static final List<String> LINEAR = List.of("linear", "linear3d");

  private static final List<String> NAMED_LIKE_A_PARAMETER =
      List.of("wedge_julia", "wedge_sph", "blur_circle", "blur_zoom", "blur_pixelize");

  /** The first variations, by the numbers that old files use for them. */
  private static final List<String> NUMBERED =
      List.of("linear", "sinusoidal", "spherical", "swirl", "horseshoe", "polar", "handkerchief");

  private final Element flame;
  private final String name;
  private final Consumer<String> warnings;
  private final List<Transform> maps = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  private LinearFlame(Element flame, String name, Consumer<String> warnings) {
    this.flame = flame;
    this.name = name;
    this.warnings = warnings;
  }

  static SceneModel read(Element flame, String name, Consumer<String> warnings)
      throws EncodeException {
    List<String> doubts = new ArrayList<>();
    SceneModel scene = new LinearFlame(flame, name, doubts::add).scene();
    doubts.forEach(warnings);
    return scene;
  }

  private SceneModel scene() throws EncodeException {
    List<Element> transforms = flame.all("xform");
    boolean weighted = transforms.stream().anyMatch(transform -> transform.has("weight"));
    for (int i = 0; i < transforms.size(); i++) {
      add(transforms.get(i), "transform " + (i + 1), weighted);
    }
    if (maps.isEmpty()) {
      throw flame.fault("flame " + Quoting.quoted(name) + " has no transform with a weight");
    }
    for (Element symmetry : flame.all("symmetry")) {
      addSymmetry(symmetry);
    }
    SceneModel scene =
        SceneModel.of(name, Ifs.weighted(name, maps, weights, warnings).placed(placement()));
    if (flame.has("size")) {
      scene.size(size(flame.numbers("size", 2)));
    }
    if (flame.has("center")
        || flame.has("scale")
        || !flame.all("palette").isEmpty()
        || !flame.all("color").isEmpty()) {
      warnings.accept(
          "the camera and palette of "
              + Quoting.quoted(name)
              + " are not used; --zoom, --centre and --gradient take their place");
    }
    return scene;
  }

  private void add(Element transform, String label, boolean weighted) throws EncodeException {
    double weight = transform.number("weight", 0);
    if (weight < 0) {
      throw transform.fault(label + " has a negative weight");
    } else if (weighted && weight == 0) {
      warnings.accept(label + " has no weight, so it is never chosen and is left out");
      return;
    }
    maps.add(map(transform, label));
    if (weighted) {
      weights.add(weight);
    }
    List<Double> xaos = transform.numbers("chaos");
    if (xaos.stream().anyMatch(factor -> factor == 0)) {
      throw transform.fault(
          label + " has chaos (xaos) that bars some transforms from following it; a scene cannot");
    } else if (xaos.stream().anyMatch(factor -> factor != 1)) {
      warnings.accept("the chaos (xaos) of " + label + " is not used, which changes only density");
    }
    if (transform.number("opacity", 1) != 1 || transform.text("plotmode").equals("off")) {
      warnings.accept(label + " is drawn in full, although the flame fades or hides it");
    }
  }

  private Transform map(Element transform, String label) throws EncodeException {
    double amount = linearAmount(transform, label);
    Transform map = Transform.scaling(amount, amount).after(matrix(transform, "coefs"));
    return transform.has("post") ? matrix(transform, "post").after(map) : map;
  }

  /** A flame lists a matrix column by column. */
  private static Transform matrix(Element transform, String attribute) throws EncodeException {
    return TableColumns.BY_COLUMNS.map(transform.numbers(attribute, 6));
  }

  /** Returns the weight of the variation "linear", and refuses any other by its name. */
  private double linearAmount(Element transform, String label) throws EncodeException {
    List<String> others = new ArrayList<>();
    double amount = 0;
    List<Double> numbered = new ArrayList<>(transform.numbers("var"));
    for (int i = 0; i < numbered.size(); i++) {
      amount += i == 0 ? numbered.get(i) : 0;
      if (i > 0 && numbered.get(i) != 0) {
        others.add(variationName(i));
      }
    }
    if (transform.has("var1")) {
      int only = (int) transform.number("var1", 0);
      amount = 1;
      others.addAll(only == 0 ? List.of() : List.of(variationName(only)));
    }
    boolean stated = transform.has("var") || transform.has("var1");
    for (String attribute : transform.attributes().keySet()) {
      if (LINEAR.contains(attribute)) {
        amount += transform.number(attribute, 0);
        stated = true;
      } else if (isVariation(transform, attribute) && transform.number(attribute, 0) != 0) {
        others.add(attribute);
      }
    }
    if (!others.isEmpty()) {
      throw transform.fault(
          label
              + " of "
              + Quoting.quoted(name)
              + " uses the variation "
              + String.join(" and ", others.stream().map(Quoting::quoted).toList())
              + ", and Frond draws only 'linear'");
    } else if (!stated) {
      warnings.accept(label + " names no variation, so it is taken as linear");
    }
    return stated ? amount : 1;
  }

  /** Whether an attribute is a variation's weight, rather than a setting, parameter or note. */
  private static boolean isVariation(Element transform, String attribute) {
    return !NOT_A_VARIATION.matcher(attribute).matches()
        && transform.text(attribute).matches("[-+.\\d][-+.,\\deE]*+")
        && transform.attributes().keySet().stream().noneMatch(v -> isParameter(attribute, v));
  }

  /** A parameter such as julian_power is named after its variation. */
  private static boolean isParameter(String attribute, String variation) {
    return attribute.startsWith(variation + "_")
        && !NOT_A_VARIATION.matcher(variation).matches()
        && !LINEAR.contains(variation)
        && !NAMED_LIKE_A_PARAMETER.contains(attribute);
  }

  private static String variationName(int number) {
    return number >= 0 && number < NUMBERED.size() ? NUMBERED.get(number) : "number " + number;
  }

  /** Kind n adds the turns by 1/n, and kind -n a mirror too, each with a weight of 1. */
  private void addSymmetry(Element symmetry) throws EncodeException {
    double kind = symmetry.number("kind", 0);
    if (kind != Math.rint(kind) || Math.abs(kind) + maps.size() > SceneSyntax.MAX_MAPS) {
      throw symmetry.fault("no scene has a symmetry of kind " + Decimals.brief(kind));
    } else if (kind == 0) {
      warnings.accept("a symmetry of kind 0 is a random one, and is left out");
    }
    if (kind < 0) {
      maps.add(Transform.scaling(-1, 1));
      weights.add(1.0);
    }
    for (int turn = 1; turn < Math.abs(kind); turn++) {
      maps.add(Transform.rotation(360 * turn / Math.abs(kind)));
      weights.add(1.0);
    }
  }

  /** The final transform and the camera's turn move the whole picture, in which y points down. */
  private Transform placement() throws EncodeException {
    Transform placement = Transform.IDENTITY;
    for (Element last : flame.all("finalxform")) {
      if (last.number("enabled", 1) != 0) {
        placement = map(last, "the final transform").after(placement);
        if (!(Math.abs(placement.determinant()) > 1e-30)) {
          throw last.fault("the final transform flattens the picture");
        }
      }
    }
    Transform turn = Transform.rotation(flame.number("rotate", 0));
    return Transform.scaling(1, -1).after(turn).after(placement);
  }

  private Size size(List<Double> sides) throws EncodeException {
    if (sides.stream().anyMatch(side -> side < 1 || side > Integer.MAX_VALUE)) {
      throw flame.fault("a picture cannot have the size " + flame.text("size"));
    }
    return new Size(sides.get(0).intValue(), sides.get(1).intValue())
        .shrunkToFit(new Size(Framing.MAX_SIDE, Framing.MAX_SIDE));
  }
}
