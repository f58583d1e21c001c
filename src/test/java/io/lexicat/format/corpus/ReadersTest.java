package io.lexicat.format.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Any input gives a result or a clear error. */
class ReadersTest {
  @ParameterizedTest
  @EnumSource(Readers.class)
  void aDamagedSampleIsReadOrRefused(Readers reader) {
    byte[] sample = reader.sample.getBytes(StandardCharsets.UTF_8);
    assertThat(reader.refusal(sample)).isEmpty();
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      var damaged = new ByteArrayOutputStream();
      int cut = random.nextInt(sample.length);
      int from = random.nextInt(sample.length);
      damaged.write(sample, 0, cut);
      damaged.write(sample, from, random.nextInt(Math.min(12, sample.length - from)));
      if (random.nextInt(4) == 0) {
        damaged.write(random.nextInt(256));
      }
      int rest = Math.min(sample.length, cut + random.nextInt(8));
      damaged.write(sample, rest, sample.length - rest);
      reader
          .refusal(damaged.toByteArray())
          .ifPresent(message -> assertThat(message).isNotBlank().doesNotContain("Exception"));
    }
  }

  @ParameterizedTest
  @EnumSource(Readers.class)
  void deepNestingOverflowsNoStack(Readers reader) {
    for (String opening :
        List.of(
            "(", "(A ", "(<T N 0 1> ", "<lf><node pred='a'>", "a := b & [ A ", "{\"a\":", "N/")) {
      assertThatCode(() -> reader.refusal(opening.repeat(8_000).getBytes(StandardCharsets.UTF_8)))
          .doesNotThrowAnyException();
    }
  }
}
