package io.lexicat.cli.options;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Gives a command a flag for each of some settings, and reads their values. */
public final class SettingFlags {

  /** In a command's help these flags follow the others, which have no number. */
  private static final int FIRST_PLACE = 1;

  private final CommandSpec command;
  private final List<Setting<?>> settings;

  /** Call it from the command's {@code @Spec} method. */
  public SettingFlags(CommandSpec command, List<Setting<?>> first, List<Setting<?>> more) {
    this.command = command;
    this.settings = Stream.concat(first.stream(), more.stream()).toList();
    for (int i = 0; i < settings.size(); i++) {
      command.addOption(flag(settings.get(i)).order(FIRST_PLACE + i).build());
    }
  }

  private static OptionSpec.Builder flag(Setting<?> setting) {
    OptionSpec.Builder flag = OptionSpec.builder(setting.names().flag());
    if (setting.plainType() == Boolean.class) {
      return flag.type(boolean.class)
          .description((isOn(setting) ? "Turn this off: " : "") + setting.help());
    }
    return flag.type(setting.plainType())
        .splitRegex(setting.plainType().isArray() ? "," : "")
        .paramLabel(setting.names().label())
        .description(
            setting.help()
                + setting.plainDefault().map(value -> " Default: " + value + ".").orElse(""));
  }

  private static boolean isOn(Setting<?> setting) {
    return setting.fallback().equals(true);
  }

  /** The settings whose flags were given. A value out of range is wrong usage. */
  public Settings given() {
    Settings given = Settings.NONE;
    for (Setting<?> setting : settings) {
      OptionSpec flag =
          command.commandLine().getParseResult().matchedOption(setting.names().flag());
      if (flag != null) {
        Object value = flag.getValue();
        try {
          given = given.withPlain(setting, isOn(setting) ? value.equals(false) : value);
        } catch (LexicatException wrong) {
          throw new ParameterException(
              command.commandLine(), flag.longestName() + ": " + wrong.getMessage(), wrong);
        }
      }
    }
    return given;
  }
}
