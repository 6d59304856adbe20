package versor.render;

import java.util.ArrayList;
import java.util.List;
import versor.render.internal.FloatStream;
import versor.render.internal.TextureUnit;

/** One frame's figures, with all their palettes in one buffer, in runs that can share a draw call. */
final class Batches implements AutoCloseable {
    /** {@code count} instances that are drawn like {@code first}. */
    static final class Batch {
        final GpuModel model;
        final Figure first;
        final int firstTexel;
        int count;

        Batch(GpuModel model, Figure first, int firstTexel) {
            this.model = model;
            this.first = first;
            this.firstTexel = firstTexel;
        }
    }

    final List<Batch> all = new ArrayList<>();

    private final FloatStream instances = new FloatStream();
    private final BufferTexture buffer = new BufferTexture(TextureUnit.INSTANCES, 4);

    void clear() {
        all.clear();
        instances.clear();
    }

    void add(Figure figure, GpuModel model) {
        count(figure, model);
        model.appendInstance(figure, instances);
    }

    void add(CrowdFigure crowd, int character, GpuModel model) {
        count(crowd.style, model);
        model.appendInstance(crowd, character, instances);
    }

    /** Counts one more instance, in the last batch if it is drawn alike. */
    private void count(Figure figure, GpuModel model) {
        if (all.isEmpty() || !all.get(all.size() - 1).first.drawsLike(figure)) {
            all.add(new Batch(model, figure, instances.size() / 4));
        }
        all.get(all.size() - 1).count++;
    }

    void upload() {
        buffer.upload(instances);
    }

    @Override
    public void close() {
        buffer.close();
    }
}
