package io.lexicat.base;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for some {@link Setting}s, each within its range. Immutable. */
public final class Settings {

  /** Leaves every setting at its default. */
  public static final Settings NONE = new Settings(Map.of());

  private final Map<Setting<?>, Object> values;

  private Settings(Map<Setting<?>, Object> values) {
    this.values = values;
  }

  /** Throws a {@link LexicatException} if the value is out of range. */
  public <T> Settings with(Setting<T> setting, T value) {
    setting.check(value);
    return new Settings(Map.of(setting, value)).over(this);
  }

  /** The same for a value of the setting's {@link Setting#plainType}. Null changes nothing. */
  public <T> Settings withPlain(Setting<T> setting, @Nullable Object plain) {
    return plain == null ? this : with(setting, setting.read(plain));
  }

  /** These values, and those of {@code defaults} for the other settings. */
  public Settings over(Settings defaults) {
    Map<Setting<?>, Object> both = new LinkedHashMap<>(defaults.values);
    both.putAll(values);
    return new Settings(both);
  }

  @SuppressWarnings("unchecked") // Only with() adds a value, and of its setting's type.
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting, setting.fallback());
  }
}
