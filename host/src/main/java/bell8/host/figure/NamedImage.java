package bell8.host.figure;

import bell8.host.image.Image;

/** An image and the title to show over it. */
public record NamedImage(String name, Image image) {}
