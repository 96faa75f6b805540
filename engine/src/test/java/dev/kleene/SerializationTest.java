package dev.kleene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class SerializationTest {
  /** Format 1. Every later release must read these bytes. */
  private static final byte[] STORED =
      Base64.getMimeDecoder()
          .decode(
              """
              rO0ABXNyABhkZXYua2xlZW5lLlNlcmlhbFBhdHRlcm4AAAAAAAAAAQIACUoAEmJhY2tyZWZlcmVuY2VTdGVw
              c0kABWZsYWdzSgALbWVtb3J5TGltaXRKAAx0aW1lb3V0TmFub3NJAAd2ZXJzaW9uSgAKd29ya0J1ZGdldEwA
              CGRlYWRsaW5ldAASTGphdmEvbGFuZy9TdHJpbmc7TAAFcmVnZXhxAH4AAUwABnN5bnRheHEAfgABeHAAAAAA
              AAAD6AAAAAIAAAAAABAAAAAAA0YwuKAAAAAAAQAAAAAAAAfQdAAUMjk5OS0wMS0wMVQwMDowMDowMFp0AAYo
              w6kpXDF0AA5QT1NJWF9FWFRFTkRFRA==
              """);

  private static byte[] write(Pattern pattern) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(pattern);
    }
    return bytes.toByteArray();
  }

  private static Pattern read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Pattern) in.readObject();
    }
  }

  private static byte[] storedWith(String old, String replacement) {
    return new String(STORED, ISO_8859_1).replace(old, replacement).getBytes(ISO_8859_1);
  }

  @Test
  void readsAndWritesFormatOne() throws Exception {
    Options options =
        Options.DEFAULT
            .withBackreferences(1000)
            .withMemoryLimit(1 << 20)
            .withWorkBudget(2000)
            .withTimeout(Duration.ofHours(1))
            .withDeadline(Instant.parse("2999-01-01T00:00:00Z"));
    Pattern pattern =
        Pattern.compile("(é)\\1", Syntax.POSIX_EXTENDED, Pattern.CASE_INSENSITIVE, options);
    Base64.Encoder base64 = Base64.getEncoder();
    assertEquals(base64.encodeToString(STORED), base64.encodeToString(write(pattern)));
    assertEquals(base64.encodeToString(STORED), base64.encodeToString(write(read(STORED))));
    assertTrue(read(STORED).matcher("ÉÉ").matches());
  }

  @Test
  void storesTheFlagsAsGivenAndNotAsTheyEnd() throws Exception {
    Pattern copy = read(write(Pattern.compile("a(?i)b")));
    assertTrue(copy.matcher("aB").matches());
    assertFalse(copy.matcher("AB").matches());
    assertFalse(copy.options().metered);
  }

  @Test
  void refusesALaterFormatOrADamagedPattern() {
    byte[] later = storedWith("\0\0\0\1\0\0\0\0\0\0\7", "\0\0\0\2\0\0\0\0\0\0\7");
    assertEquals(
        "the pattern is stored in format 2; this Kleene reads format 1",
        assertThrows(InvalidObjectException.class, () -> read(later)).getMessage());
    assertThrows(InvalidObjectException.class, () -> read(storedWith(")\\1", "(\\1")));
    assertThrows(InvalidObjectException.class, () -> read(storedWith("POSIX", "POSIT")));
  }

  @Test
  void refusesToDropACancellation() {
    Pattern pattern = Pattern.compile("a", Options.DEFAULT.withCancellation(() -> false));
    assertThrows(NotSerializableException.class, () -> write(pattern));
  }
}
