package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds the flames in the XML that flam3, Apophysis and their kin write. */
final class FlameFile {
  private static final Pattern FLAME = Pattern.compile("<flame[\\s>/]", Pattern.CASE_INSENSITIVE);
  private static final Pattern PROLOGUE =
      Pattern.compile("<\\?xml[^<>\\n]*+>|<!DOCTYPE[^<>\\n]*+>");
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos|#\\d++|#x\\p{XDigit}++);)");

  /** An element, with its name and those of its attributes in lower case. */
  record Element(String name, int line, Map<String, String> attributes, List<Element> children) {
    List<Element> all(String childName) {
      return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    boolean has(String attribute) {
      return attributes.containsKey(attribute);
    }

    String text(String attribute) {
      return attributes.getOrDefault(attribute, "").strip();
    }

    /** Returns the numbers in an attribute: none if it is absent or blank. */
    List<Double> numbers(String attribute) throws EncodeException {
      List<Double> numbers = new ArrayList<>();
      for (String word : text(attribute).split("\\s++", -1)) {
        if (!word.isEmpty()) {
          numbers.add(
              Decimals.parse(word)
                  .orElseThrow(() -> fault(attribute + ": " + Decimals.complaint(word))));
        }
      }
      return numbers;
    }

    /** Returns exactly so many numbers. */
    List<Double> numbers(String attribute, int count) throws EncodeException {
      List<Double> numbers = numbers(attribute);
      if (numbers.size() != count) {
        throw fault(attribute + " has " + numbers.size() + " numbers, and needs " + count);
      }
      return numbers;
    }

    double number(String attribute, double fallback) throws EncodeException {
      return has(attribute) ? numbers(attribute, 1).get(0) : fallback;
    }

    EncodeException fault(String cause) {
      return TextLines.errorAt(line, Quoting.printable(cause));
    }
  }

  private FlameFile() {}

  static boolean recognises(List<String> lines) {
    return lines.stream().anyMatch(line -> line.strip().startsWith("<"))
        && FLAME.matcher(String.join("\n", lines)).find();
  }

  /** Returns each flame with the elements in it. */
  static List<Element> flames(List<String> lines) throws EncodeException {
    // Editors append flames to a file without a root element, and do not escape their names.
    String body = PROLOGUE.matcher(String.join("\n", lines)).replaceAll("");
    String xml = "<file>" + BARE_AMPERSAND.matcher(body).replaceAll("&amp;") + "</file>";
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return flames(factory.createXMLStreamReader(new StringReader(xml)));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw TextLines.errorAt(
          line, "the flame's XML is damaged or cut off: " + Quoting.printable(cause));
    }
  }

  private static List<Element> flames(XMLStreamReader in) throws XMLStreamException {
    List<Element> flames = new ArrayList<>();
    boolean inFlame = false;
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Element element = element(in);
        if (element.name().equals("flame")) {
          flames.add(element);
          inFlame = true;
        } else if (inFlame) {
          flames.get(flames.size() - 1).children().add(element);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        inFlame &= !in.getLocalName().equalsIgnoreCase("flame");
      }
    }
    return flames;
  }

  private static Element element(XMLStreamReader in) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(in.getAttributeLocalName(i).toLowerCase(Locale.ROOT), in.getAttributeValue(i));
    }
    return new Element(
        in.getLocalName().toLowerCase(Locale.ROOT),
        in.getLocation().getLineNumber(),
        attributes,
        new ArrayList<>());
  }
}
