package versor.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.compare.Comparison;
import versor.model.Model;

@Command(name = "render", description = "Draws a pose as PNG, or a clip as GIF. Needs no display.")
final class RenderCommand extends Subcommand {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,5})[xX](\\d{1,5})");
    private static final int LARGEST_SIDE = 8192;

    @Mixin
    private ModelInput input = new ModelInput();

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Mixin
    private MethodsOption methods = new MethodsOption();

    @Mixin
    private EveryOption every = new EveryOption();

    @Option(
            names = "--time",
            paramLabel = "T",
            converter = Seconds.class,
            description = "The moment that a PNG shows, or a GIF starts at, in seconds. Default: 0.")
    private double time;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "Pixels. Default: 960x720 for PNG, 640x480 for GIF, and wider for several methods.")
    private @Nullable String size;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .png or .gif file.")
    private Path output = Path.of("");

    @Mixin
    private SkinningOption skinning = new SkinningOption();

    @Mixin
    private HideOption hide = new HideOption();

    @Override
    void execute() {
        boolean gif = requireExtension(output, "png", "gif").equals("gif");
        Matcher sides = SIZE.matcher(size != null ? size : defaultSize(gif));
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw usage("--size must be WIDTHxHEIGHT, each from 1 to " + LARGEST_SIDE + ", but is '" + size + "'");
        }
        input.protectFrom(output);
        Model model = hide.from(load(input.recipe()).model(), input.file);
        Clip clip = clipOption.in(model, input.file);
        report(model);
        Shoot shoot = new Shoot(model, new Comparison(clip, every.value), methods.list(), width, height)
                .at(time)
                .with(skinning.value);
        if (gif) {
            progress().stage("Drawing");
            shoot.gif(output, progress()::share);
        } else {
            shoot.png(output);
        }
    }

    private String defaultSize(boolean gif) {
        int height = gif ? 480 : 720;
        return height * Math.max(8, 4 * Math.min(3, methods.list().size())) / 6 + "x"
                + height * (methods.list().size() > 3 ? 3 : 2) / 2;
    }
}
