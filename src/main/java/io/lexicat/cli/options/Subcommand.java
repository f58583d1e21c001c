package io.lexicat.cli.options;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command, with the streams of its run and picocli's model of its options. */
@SuppressWarnings("NullAway.Init")
public abstract class Subcommand {
  /** In a command's help the flags of settings follow the others, which have no number. */
  private static final int FIRST_PLACE = 1;

  protected Console console;
  protected CommandSpec command;

  /** Makes the commands of one run. */
  public static IFactory factory(Console console) {
    return new IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        K made = CommandLine.defaultFactory().create(type);
        if (made instanceof Subcommand subcommand) {
          subcommand.console = console;
        }
        return made;
      }
    };
  }

  /** The settings for which the command has a flag. */
  protected List<Setting<?>> settings() {
    return List.of();
  }

  protected static List<Setting<?>> both(List<Setting<?>> some, Setting<?>... before) {
    return Stream.concat(Stream.of(before), some.stream()).toList();
  }

  @Spec
  final void declare(CommandSpec spec) {
    command = spec;
    for (int i = 0; i < settings().size(); i++) {
      spec.addOption(flag(settings().get(i)).order(FIRST_PLACE + i).build());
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
  protected final Settings given() {
    Settings given = Settings.NONE;
    for (Setting<?> setting : settings()) {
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

  /** One that succeeds unless it throws. */
  public abstract static class Simple extends Subcommand implements Callable<Integer> {
    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
      run();
      return ExitCode.OK;
    }
  }
}
