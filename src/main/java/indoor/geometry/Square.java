package indoor.geometry;

import org.locationtech.jts.geom.Envelope;

/** An upright square of the floor, by its centre and half its side. Its corners and quarters are numbered 0 to 3. */
record Square(double x, double y, double half) {
    double cornerX(int corner) {
        return corner % 2 == 0 ? x - half : x + half;
    }

    double cornerY(int corner) {
        return corner < 2 ? y - half : y + half;
    }

    Square quarter(int corner) {
        return new Square((x + cornerX(corner)) / 2, (y + cornerY(corner)) / 2, half / 2);
    }

    Envelope box() {
        return new Envelope(x - half, x + half, y - half, y + half);
    }
}
