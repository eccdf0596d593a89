package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wardrop.generate.City;
import org.wardrop.io.table.Column;
import org.wardrop.model.LogitRoutes;
import org.wardrop.model.Model;
import org.wardrop.model.Objective;
import org.wardrop.model.TripSpreader;
import org.wardrop.yaml.Value;

/**
 * A setting. Each of the constants here is a key of scenario files and specs, a flag and an argument in Python. Both schemas follow from them,
 * and so do the files that a run hashes and that an archive packs.
 *
 * @param spelling as in a file, and after the two hyphens of the flag
 */
public record Key<T>(String spelling, Role role, ValueType<T> type, String description) {
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<Path> NET =
            key("net", Role.SOURCE, ValueType.FILE, "The network, as TNTP or CSV; may be gzipped or zipped.");
    public static final Key<Path> GMNS = key(
            "gmns",
            Role.SOURCE,
            ValueType.FOLDER,
            "A GMNS folder in place of a network. Its demand.csv is used unless trips are given.");
    public static final Key<List<Path>> TRIPS = key(
            "trips",
            Role.SOURCE,
            ValueType.FILES,
            "The trips, as TNTP, a list of pairs, a matrix or OMX. Repeatable: the tables add up.");
    public static final Key<String> DATASET = key(
            "dataset",
            Role.SOURCE,
            ValueType.text("NAME", Value::name),
            "A public dataset in place of a network and its trips. It is downloaded if needed. See 'datasets list'.");
    public static final Key<Long> ZONES =
            key("zones", Role.CITY, ValueType.whole(City.MIN_ZONES, City.MAX_ZONES), "The size of a generated city.");
    public static final Key<Long> SEED =
            key("seed", Role.CITY, ValueType.whole(0, Value.LARGEST_SEED), "Chooses the generated city.");
    public static final Key<Map<Column, String>> COLUMN = key(
            "column",
            Role.MODEL,
            ValueType.byRole("ROLE=NAME", ByRole::names),
            "Which column plays a role, such as capacity: its name, its position, or none. Repeatable.");
    public static final Key<Map<Column, String>> DEFAULT = key(
            "default",
            Role.MODEL,
            ValueType.byRole("ROLE=VALUE", ByRole::defaults),
            "The value to use if a role's column is absent or a cell is empty. Repeatable.");
    public static final Key<Map<String, List<String>>> WHERE = key(
            "where",
            Role.MODEL,
            ValueType.ROWS,
            "Uses only these rows of a list of trips or turns. Repeat it to allow more values.");
    public static final Key<List<String>> IGNORE = key(
            "ignore",
            Role.MODEL,
            ValueType.texts("NAME"),
            "Passes over this file, column or setting. FILE:COLUMN is a column of one file. Repeatable.");
    public static final Key<List<String>> MATRIX = key(
            "matrix",
            Role.MODEL,
            ValueType.texts("NAME"),
            "The matrix of an OMX file that has several. Repeatable: the matrices add up.");
    public static final Key<String> LOOKUP = key(
            "lookup",
            Role.MODEL,
            ValueType.text("NAME", Value::text),
            "Which list of zone numbers to use, if an OMX file has several. With 'none', the zones are numbered from 1.");
    public static final Key<String> LENGTH_UNIT = key(
            "length-unit",
            Role.MODEL,
            ValueType.word("mile", "km", "meter", "foot"),
            "The unit of lengths, if times are computed from them. Default: the one in config.csv.");
    public static final Key<String> SPEED_UNIT = key(
            "speed-unit",
            Role.MODEL,
            ValueType.word("mph", "kph", "mps"),
            "The unit of speeds, if times are computed from them. Default: the one in config.csv.");
    public static final Key<String> TIME_UNIT = key(
            "time-unit",
            Role.MODEL,
            ValueType.word("second", "minute", "hour"),
            "The unit of the links' times, where a value of time or a penalty depends on it. Default: the header's, or else minutes.");
    public static final Key<String> CENTROIDS = key(
            "centroids",
            Role.MODEL,
            ValueType.word("open", "closed"),
            "Whether paths may pass through the nodes of zones. Default: as the files suggest.");
    public static final Key<Model> MODEL = key(
            "model",
            Role.MODEL,
            ValueType.choice(Model.BECKMANN),
            "With beckmann (default), delay grows with flow. With stable-dynamics, capacities are strict limits and queues form. With logit, dearer routes get some trips too.");
    public static final Key<Double> DISPERSION = key(
            "dispersion",
            Role.MODEL,
            ValueType.POSITIVE,
            "Under logit, a route's share is proportional to exp(-X x cost). A class may have its own.");
    public static final Key<LogitRoutes> LOGIT_ROUTES = key(
            "logit-routes",
            Role.MODEL,
            ValueType.choice(LogitRoutes.EQUILIBRIUM),
            "Logit's routes lead away from their origin, at the costs of the deterministic equilibrium (default) or of free flow.");
    public static final Key<Response> DEMAND_MODEL = key(
            "demand-model",
            Role.MODEL,
            ValueType.choice(Response.FIXED),
            "How the trips respond to cost. Default: fixed.");
    public static final Key<Double> SENSITIVITY =
            key("sensitivity", Role.MODEL, ValueType.POSITIVE, "How strongly the trips respond to one unit of cost.");
    public static final Key<Path> ZONE_TOTALS = key(
            "zone-totals",
            Role.MODEL,
            ValueType.FILE,
            "The gravity model's totals, as rows of zone, productions and attractions. Default: those of the trip table.");
    public static final Key<List<ClassSpec>> CLASSES = key(
            "classes",
            Role.MODEL,
            ValueType.CLASSES,
            "Makes each trip table, and each matrix, a class. A scenario file can say more about each.");
    public static final Key<Path> TURNS = key(
            "turns",
            Role.MODEL,
            ValueType.FILE,
            "Turn penalties, as GMNS's movement.csv or as rows of from, via, to and penalty. A penalty of inf bans the turn.");
    public static final Key<UTurns> U_TURNS = key(
            "u-turns",
            Role.MODEL,
            ValueType.choice(UTurns.ALLOW),
            "Whether a route may turn back to the node that it just left. Default: allow.");
    public static final Key<Delay> DELAY = key(
            "delay",
            Role.MODEL,
            ValueType.choice(Delay.BPR),
            "The delay function of links that name none in a column 'delay'. Default: bpr.");
    public static final Key<List<String>> SELECT_LINK = key(
            "select-link",
            Role.RUN,
            ValueType.texts("FROM-TO"),
            "Finds the trips that use this link, or any of several. Repeatable.");
    public static final Key<Path> START = key(
            "start",
            Role.RUN,
            ValueType.FILE,
            "Starts from a saved state. The demand and the links may have changed since.");
    public static final Key<Path> NODES = key(
            "nodes",
            Role.AID,
            ValueType.FILE,
            "Coordinates for maps, as rows of node, x and y. Default: the GMNS folder's or the dataset's.");
    public static final Key<Boolean> STRICT =
            key("strict", Role.AID, ValueType.SWITCH, "Refuses the input if there is any warning about it.");
    public static final Key<Double> TOLL_FACTOR = key(
            "toll-factor",
            Role.PLAIN,
            ValueType.FACTOR,
            "The time that one unit of toll is worth. Default: the dataset's or the files' value, or else 0.");
    public static final Key<Double> DISTANCE_FACTOR = key(
            "distance-factor",
            Role.PLAIN,
            ValueType.FACTOR,
            "The time that one unit of length is worth. Default: the dataset's or the files' value, or else 0.");
    public static final Key<Double> DEMAND_SCALE =
            key("demand-scale", Role.PLAIN, ValueType.SCALE, "Multiplies all trips. Default: 1.");
    public static final Key<Double> CAPACITY_SCALE =
            key("capacity-scale", Role.MODEL, ValueType.SCALE, "Multiplies all capacities. Default: 1.");
    public static final Key<Long> SPREAD = key(
            "spread",
            Role.MODEL,
            ValueType.whole(1, TripSpreader.MOST_TRIPS),
            "Draws so many trips from the table, and moves their ends from the zones to nodes near them. The total stays.");
    public static final Key<Objective> OBJECTIVE = key(
            "objective",
            Role.PLAIN,
            ValueType.choice(Objective.USER),
            "The user equilibrium (default), or the system optimum.");
    public static final Key<Unreachable> UNREACHABLE = key(
            "unreachable",
            Role.PLAIN,
            ValueType.choice(Unreachable.REFUSE),
            "What to do if some trips have no path: refuse the problem, or drop and report them. Default: the dataset's choice, or else refuse.");

    /** What a key is about. */
    public enum Role {
        /** Where the data are. */
        SOURCE,
        /** A generated city in their place. These keys have no flag. */
        CITY,
        /** An option that an outside program can be told. */
        PLAIN,
        /** Any other option that may change the answer. */
        MODEL,
        /** One that changes what a solver does, but not the problem. */
        RUN,
        /** One that changes neither. */
        AID,
        /** A file to write, or an option of those. It is no part of a scenario. */
        OUTPUT
    }

    /** The values of {@link #DEMAND_MODEL}. */
    public enum Response {
        FIXED,
        LINEAR,
        EXPONENTIAL,
        GRAVITY
    }

    /** The values of {@link #U_TURNS}. */
    public enum UTurns {
        ALLOW,
        BAN
    }

    /** The values of {@link #DELAY}. */
    public enum Delay {
        BPR,
        CONICAL,
        AKCELIK
    }

    /** The values of {@link #UNREACHABLE}. */
    public enum Unreachable {
        REFUSE,
        DROP
    }

    private static <T> Key<T> key(String spelling, Role role, ValueType<T> type, String description) {
        Key<T> key = new Key<>(spelling, role, type, description);
        ALL.add(key);
        return key;
    }

    public static Stream<Key<?>> all() {
        return ALL.stream();
    }

    public boolean isOption() {
        return role != Role.SOURCE && role != Role.CITY;
    }

    public boolean namesFiles() {
        return type.label().equals("FILE") || type.label().equals("DIR");
    }
}
