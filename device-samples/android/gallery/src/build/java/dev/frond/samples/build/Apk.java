package dev.frond.samples.build;

import com.android.apksig.DefaultApkSignerEngine;
import com.android.apksig.util.DataSource;
import com.android.apksig.util.DataSources;
import com.android.tools.r8.CompilationMode;
import com.android.tools.r8.JdkClassFileProvider;
import com.android.tools.r8.OutputMode;
import com.android.tools.r8.R8;
import com.android.tools.r8.R8Command;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import jdk.security.jarsigner.JarSigner;

/**
 * Builds a shrunk, signed, aligned APK without the Android SDK: {@code Apk MANIFEST ASSETS
 * LIBRARY.aar OUT.apk VERSION}. The class path holds the tools, Android and the rest of the app's
 * code.
 */
public final class Apk {
  private static final int MIN_SDK = 21;

  /** One class of each jar or folder that goes into the app beside the archive. */
  private static final List<String> CODE =
      List.of(
          "dev.frond.fixed.Fixed",
          "dev.frond.decoder.Frond",
          "dev.frond.samples.gallery.GalleryActivity");

  /** Android maps this entry into memory, so it must be stored, at a multiple of 4 bytes. */
  private static final String RESOURCE_TABLE = "resources.arsc";

  /** Android's convention for a key that only signs test builds. */
  private static final String DEBUG_PASSWORD = "android";

  /** The record that ends a zip file without a comment. */
  private static final int END_RECORD_BYTES = 22;

  private static final int DIRECTORY_OFFSET_FROM_END = 6;

  private final Path work;
  private final Path appRules;

  private Apk(Path work) {
    this.work = work;
    appRules = work.resolve("app.pro");
  }

  public static void main(String[] args) throws Exception {
    Path out = Path.of(args[3]);
    Apk apk = new Apk(Files.createDirectories(out.resolveSibling("apk")));
    Path unsigned = apk.link(Path.of(args[0]), Path.of(args[1]), args[4]);
    try (FileSystem zip = FileSystems.newFileSystem(unsigned)) {
      Files.copy(apk.shrink(Path.of(args[2])), zip.getPath("classes.dex"));
    }
    KeyStore.PrivateKeyEntry key = apk.debugKey();
    Files.write(out, signWhole(align(apk.signEntries(unsigned, key)), key));
  }

  /** Compiles the manifest, packs it with the assets, and writes keep rules for what it names. */
  private Path link(Path manifest, Path assets, String version)
      throws IOException, InterruptedException {
    String os = System.getProperty("os.name");
    Path aapt2 =
        extract(
            os.startsWith("Windows")
                ? "windows/aapt2_64.exe"
                : os.startsWith("Mac") ? "macosx/aapt2_64" : "linux/aapt2_64");
    aapt2.toFile().setExecutable(true);
    Path framework = extract("android-framework.jar");
    Path linked = work.resolve("linked.apk");
    List<Object> command = new ArrayList<>(List.of(aapt2, "link", "--manifest", manifest));
    command.addAll(List.of("-I", framework, "-A", assets, "--proguard", appRules, "-o", linked));
    command.addAll(List.of("--version-name", version, "--version-code", versionCode(version)));
    run(command.toArray());
    return linked;
  }

  /** Android orders releases by one number: 1.2.3 is 10203. */
  private static int versionCode(String version) {
    return Stream.of(version.split("\\D+"))
        .limit(3)
        .mapToInt(Integer::parseInt)
        .reduce(0, (code, part) -> 100 * code + part);
  }

  /** Returns the dex. The same code is shrunk to classes too, since only those run in a test. */
  private Path shrink(Path aar) throws Exception {
    R8.run(r8(aar).setOutput(work.resolve("shrunk.jar"), OutputMode.ClassFile, false).build());
    R8.run(
        r8(aar)
            .setMinApiLevel(MIN_SDK)
            .setProguardMapOutputPath(work.resolve("mapping.txt"))
            .setOutput(work, OutputMode.DexIndexed, false)
            .build());
    return work.resolve("classes.dex");
  }

  /** Sets R8 up with no rules but the manifest's and the archive's own. */
  private R8Command.Builder r8(Path aar) throws Exception {
    R8Command.Builder r8 =
        R8Command.builder()
            .setMode(CompilationMode.RELEASE)
            .addLibraryFiles(homeOf("android.app.Activity"))
            .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
            .addProgramFiles(unzip(aar, "classes.jar"))
            .addProguardConfigurationFiles(appRules, unzip(aar, "proguard.txt"));
    for (String name : CODE) {
      r8.addProgramFiles(classFilesIn(homeOf(name)));
    }
    return r8;
  }

  private static Path homeOf(String className) throws ClassNotFoundException, URISyntaxException {
    Class<?> type = Class.forName(className, false, ClassLoader.getSystemClassLoader());
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** R8 takes a jar, but no folder. */
  private static List<Path> classFilesIn(Path jarOrFolder) throws IOException {
    try (Stream<Path> files = Files.walk(jarOrFolder)) {
      return files
          .filter(file -> file.toString().matches(".*(\\.jar|(?<!module-info)\\.class)"))
          .toList();
    }
  }

  private Path unzip(Path archive, String name) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      return Files.copy(zip.getPath(name), work.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Signature scheme 1, for Android 5 and 6. The JDK does it, since apksig fails on newer JDKs. */
  private Path signEntries(Path unsigned, KeyStore.PrivateKeyEntry key) throws Exception {
    Path signed = work.resolve("signed.apk");
    try (ZipFile in = new ZipFile(unsigned.toFile());
        OutputStream out = Files.newOutputStream(signed)) {
      new JarSigner.Builder(key)
          .digestAlgorithm("SHA-256")
          .signatureAlgorithm("SHA256withRSA")
          .build()
          .sign(in, out);
    }
    return signed;
  }

  private static byte[] align(Path apk) throws IOException {
    ByteArrayOutputStream aligned = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(apk.toFile());
        ZipOutputStream out = new ZipOutputStream(aligned)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        add(out, aligned.size(), entry.getName(), in.getInputStream(entry).readAllBytes());
      }
    }
    return aligned.toByteArray();
  }

  private static void add(ZipOutputStream out, int position, String name, byte[] bytes)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    // A Frond file is stored too, so that the app can read any part of it in place.
    if (name.equals(RESOURCE_TABLE) || name.endsWith(".frond")) {
      entry.setExtra(new byte[-(position + ZipEntry.LOCHDR + name.length()) & 3]);
      CRC32 crc = new CRC32();
      crc.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(crc.getValue());
    }
    out.putNextEntry(entry);
    out.write(bytes);
    out.closeEntry();
  }

  /** Signature scheme 2: a block between the zip's entries and its directory that signs both. */
  private static byte[] signWhole(byte[] zip, KeyStore.PrivateKeyEntry key) throws Exception {
    int end = zip.length - END_RECORD_BYTES;
    int directory = littleEndian(zip).getInt(zip.length - DIRECTORY_OFFSET_FROM_END);
    List<X509Certificate> chain = List.of((X509Certificate) key.getCertificate());
    var signer =
        new DefaultApkSignerEngine.SignerConfig.Builder("debug", key.getPrivateKey(), chain)
            .build();
    byte[] block =
        new DefaultApkSignerEngine.Builder(List.of(signer), MIN_SDK)
            .setV1SigningEnabled(false)
            .build()
            .outputZipSections(
                part(zip, 0, directory), part(zip, directory, end), part(zip, end, zip.length))
            .getApkSigningBlock();
    byte[] signed = new byte[zip.length + block.length];
    littleEndian(signed)
        .put(zip, 0, directory)
        .put(block)
        .put(zip, directory, zip.length - directory)
        .putInt(signed.length - DIRECTORY_OFFSET_FROM_END, directory + block.length);
    return signed;
  }

  private static DataSource part(byte[] bytes, int from, int to) {
    return DataSources.asDataSource(ByteBuffer.wrap(Arrays.copyOfRange(bytes, from, to)));
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The key is kept between builds, since Android updates an app only from the same signer. */
  private KeyStore.PrivateKeyEntry debugKey() throws Exception {
    Path store = work.resolve("debug.p12");
    if (!Files.exists(store)) {
      Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
      String flags = "-genkeypair -alias debug -keyalg RSA -keysize 2048 -validity 10000";
      List<Object> command = new ArrayList<>(List.of(keytool, "-keystore", store));
      command.addAll(List.of((flags + " -dname CN=Debug -storepass " + DEBUG_PASSWORD).split(" ")));
      run(command.toArray());
    }
    char[] password = DEBUG_PASSWORD.toCharArray();
    return (KeyStore.PrivateKeyEntry)
        KeyStore.getInstance(store.toFile(), password)
            .getEntry("debug", new KeyStore.PasswordProtection(password));
  }

  private Path extract(String name) throws IOException {
    Path file = work.resolve(Path.of(name).getFileName());
    try (InputStream in = ClassLoader.getSystemResourceAsStream("prebuilt/" + name)) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  private static void run(Object... command) throws IOException, InterruptedException {
    List<String> words = List.of(command).stream().map(String::valueOf).toList();
    if (new ProcessBuilder(words).inheritIO().start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", words));
    }
  }
}
