package versor.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import versor.clip.Method;
import versor.compare.Comparison;
import versor.model.Model;
import versor.model.ModelException;
import versor.samples.internal.characters.Bundled;
import versor.samples.internal.ui.Refusal;
import versor.samples.internal.ui.Text;
import versor.window.GraphicsException;
import versor.window.Window;

/** The {@code versor} command. It exits with 0 on success, 1 when the input cannot be used, and 2 for wrong usage. */
@Command(
        name = "versor",
        description = "Skeletal animation for Java. With no command, shows a bundled character.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        synopsisSubcommandLabel = "[COMMAND]")
public final class Main extends Subcommand {
    private static final int UNUSABLE_INPUT = 1;

    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            ViewCommand.class,
            InspectCommand.class,
            PoseCommand.class,
            RenderCommand.class,
            CompareCommand.class,
            ConvertCommand.class,
            DriveCommand.class,
            SampleCommand.class,
            BenchCommand.class,
            AlgebraCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "versor "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        // Reading every command's annotations takes a tenth of a second, so a named command is built alone.
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::wrongUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> unusable(failure, err))
                .execute(arguments);
        if (out.checkError() && status == 0) {
            err.println("versor: the output could not be written in full");
            status = UNUSABLE_INPUT;
        }
        err.flush();
        return status;
    }

    private static int wrongUsage(ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("versor: " + Text.printable(String.valueOf(failure.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int unusable(Exception failure, PrintWriter err) throws Exception {
        if (!(failure instanceof ModelException
                || failure instanceof GraphicsException
                || failure instanceof Refusal)) {
            throw failure;
        }
        err.println("versor: " + Text.printable(String.valueOf(failure.getMessage())));
        return UNUSABLE_INPUT;
    }

    @Override
    void execute() {
        if (Window.hasDisplay()) {
            progress().stage(null);
            new ViewCommand().show();
            return;
        }
        Path file = Path.of("versor.gif");
        Model scout = Bundled.load(Bundled.SCOUT);
        new Shoot(scout, new Comparison(scout.clip("run"), 1), List.of(Method.SLERP), 640, 480)
                .gif(file, progress()::share);
        out().println("There is no display, so the bundled character was rendered to " + file);
    }
}
