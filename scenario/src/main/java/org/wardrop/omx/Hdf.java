package org.wardrop.omx;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardrop.io.table.Faults;
import org.wardrop.model.InputException;

/** Finds datasets and their values in an HDF5 file. */
final class Hdf {
    private Hdf() {}

    /** Links are left out, since they may lead to other files. */
    static Map<String, Dataset> datasets(HdfFile hdf, String group) {
        Map<String, Dataset> found = new TreeMap<>();
        if (hdf.getChildren().get(group) instanceof Group parent) {
            parent.getChildren().forEach((name, child) -> {
                if (child instanceof Dataset dataset) {
                    found.put(name, dataset);
                }
            });
        }
        return found;
    }

    static Dataset named(Path file, Map<String, Dataset> datasets, String name, String kind) {
        Dataset found = datasets.get(name);
        if (found == null) {
            throw InputException.of(
                    file,
                    "has no " + kind + " " + Faults.quote(name) + "; it has "
                            + (datasets.isEmpty() ? "none" : quoted(datasets.keySet())));
        }
        return found;
    }

    static boolean isNumeric(Dataset dataset) {
        return dataset.getDataType() instanceof FixedPoint || dataset.getDataType() instanceof FloatingPoint;
    }

    static double number(Object cell) {
        return cell instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    static String quoted(Collection<String> names) {
        return Faults.quoteAll(List.copyOf(names));
    }

    /** The value of an attribute that has one, whether it is stored as a scalar or as an array. */
    static Object first(Attribute attribute) {
        return attribute.isScalar() ? attribute.getData() : Array.get(attribute.getData(), 0);
    }
}
