import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices: every library that Maven resolved, and each licence text once.
 * Takes Maven's list of licences, the folder of the libraries' jars, and the file to write.
 */
final class Notices {
  /** Texts that the jars lack: one named for an artifact belongs to that artifact. */
  private static final Path KEPT = Path.of("installer/licences");

  private static final String APACHE = "Apache-2.0";
  private static final String GPL = "GPL-2.0-with-Classpath-exception";
  private static final Pattern LISTED =
      Pattern.compile("\\s*(\\(.*\\)) [^()]+ \\((\\S+):(\\S+):(\\S+) - (.*)\\)");
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice|copying|/l?gpl-|/mpl-).*");

  private final StringBuilder list = new StringBuilder();
  private final Map<String, Set<String>> ownersByText = new LinkedHashMap<>();

  public static void main(String[] arguments) throws IOException {
    Notices notices = new Notices();
    notices.addRuntime();
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      if (line.strip().startsWith("(")) {
        notices.addLibrary(line, Path.of(arguments[1]));
      }
    }
    Files.writeString(Path.of(arguments[2]), notices.text());
  }

  private void addRuntime() throws IOException {
    add(
        "Java runtime " + Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
        "(GPLv2+CE) The notices of its own parts are in the runtime's folder \"legal\".",
        "https://openjdk.org",
        List.of(kept(GPL)));
  }

  private void addLibrary(String line, Path jars) throws IOException {
    Matcher listed = LISTED.matcher(line);
    if (!listed.matches()) {
      throw new IOException("Maven's list of licences has a line in an unknown form: " + line);
    }
    String licence = listed.group(1);
    String artifact = listed.group(3);
    List<String> texts = textsIn(jars.resolve(artifact + "-" + listed.group(4) + ".jar"));
    if (Files.exists(KEPT.resolve(artifact + ".txt"))) {
      texts.add(kept(artifact));
    }
    if (licence.contains("Apache") || licence.contains("GPLv2+CE")) {
      texts.add(kept(licence.contains("Apache") ? APACHE : GPL));
    }
    if (texts.isEmpty()) {
      throw new IOException(
          "%s comes with no licence text. Put it in %s/%1$s.txt.".formatted(artifact, KEPT));
    }
    String name = listed.group(2) + ":" + artifact + " " + listed.group(4);
    if (artifact.equals("jasperreports-fonts")) {
      name = "DejaVu Sans Condensed, regular and bold, from " + name;
      licence = "(Bitstream Vera and Arev font licences) Nothing else of this library is included.";
    }
    add(name, licence, listed.group(5), texts);
  }

  private void add(String name, String licence, String home, List<String> texts) {
    list.append("%s\n    %s\n    %s\n".formatted(name, licence, home));
    for (String text : texts) {
      ownersByText
          .computeIfAbsent(text.replace("\r", "").strip(), first -> new LinkedHashSet<>())
          .add(name);
    }
  }

  private String text() {
    StringBuilder all =
        new StringBuilder(
            "Sustain includes the following works. The source of each is at its address, and the"
                + " texts\nof the licences follow the list.\n\n"
                + list);
    String rule = "=".repeat(80);
    ownersByText.forEach(
        (text, owners) ->
            all.append("\n%s\n%s\n%1$s\n\n%s\n".formatted(rule, String.join("\n", owners), text)));
    return all.toString();
  }

  private static List<String> textsIn(Path jar) throws IOException {
    List<String> texts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return texts;
  }

  private static String kept(String name) throws IOException {
    return Files.readString(KEPT.resolve(name + ".txt"));
  }
}
