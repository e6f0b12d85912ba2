package dev.kiruna.products;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.adm.aem.Aem;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/** Orekit without its data files: the leap seconds of IERS Bulletin C since 2012, and no Earth orientation. */
final class Orekit {
    static final LazyLoadedDataContext CONTEXT = new LazyLoadedDataContext();

    static {
        CONTEXT.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(
                        new OffsetModel(new DateComponents(2012, 7, 1), 35),
                        new OffsetModel(new DateComponents(2015, 7, 1), 36),
                        new OffsetModel(new DateComponents(2017, 1, 1), 37)));
        CONTEXT.getCelestialBodies().addCelestialBodyLoader("Earth", name -> (CelestialBody) Proxy.newProxyInstance(
                Orekit.class.getClassLoader(),
                new Class<?>[] {CelestialBody.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getName" -> name;
                    case "getGM" -> Constants.WGS84_EARTH_MU;
                    default -> throw new UnsupportedOperationException(method.getName());
                }));
    }

    private Orekit() {}

    private static ParserBuilder parsers() {
        return new ParserBuilder(CONTEXT).withConventions(IERSConventions.IERS_2010);
    }

    static Oem oem(Path file) {
        return parsers().buildOemParser().parseMessage(new DataSource(file.toFile()));
    }

    static Aem aem(Path file) {
        return parsers().buildAemParser().parseMessage(new DataSource(file.toFile()));
    }

    static AbsoluteDate utc(String text) {
        return new AbsoluteDate(text, CONTEXT.getTimeScales().getUTC());
    }

    static AbsoluteDate gps(double seconds) {
        return CONTEXT.getTimeScales().getGpsEpoch().shiftedBy(seconds);
    }
}
