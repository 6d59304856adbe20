package versor.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import versor.clip.Clip;
import versor.model.Model;

@Command(name = "render", description = "Draws a pose as PNG, or a clip as GIF. Needs no display.")
final class RenderCommand extends Subcommand {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,5})[xX](\\d{1,5})");
    private static final int LARGEST_SIDE = 8192;

    @Mixin
    private ModelInput input = new ModelInput();

    @Mixin
    private ClipOption clipOption = new ClipOption();

    @Option(
            names = "--time",
            paramLabel = "T",
            converter = Seconds.class,
            description = "The moment that a PNG shows, or a GIF starts at, in seconds. Default: 0.")
    private double time;

    @Option(names = "--size", paramLabel = "WxH", description = "Pixels. Default: 960x720 for PNG, 640x480 for GIF.")
    private @Nullable String size;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .png or .gif file.")
    private Path output = Path.of("");

    @Override
    void execute() {
        boolean gif = requireExtension(output, "png", "gif").equals("gif");
        Matcher sides = SIZE.matcher(size != null ? size : gif ? "640x480" : "960x720");
        int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
        int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw usage("--size must be WIDTHxHEIGHT, each from 1 to " + LARGEST_SIDE + ", but is '" + size + "'");
        }
        Model model = input.load();
        Clip clip = clipOption.in(model, input.file);
        warn(model.warnings());
        Shoot shoot = new Shoot(model, clip, width, height).at(time);
        if (gif) {
            shoot.gif(output);
        } else {
            shoot.png(output);
        }
    }
}
