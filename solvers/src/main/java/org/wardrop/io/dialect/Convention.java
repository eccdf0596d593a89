package org.wardrop.io.dialect;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.Names;

/**
 * The files and columns that are known to change a model in some tool. Each is either applied, or else named in a warning. The manual's
 * table is made from this one.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Convention {
    PERIOD_HOURS(
            Place.SETTINGS_CSV,
            "demand_period_starting_hours demand_period_ending_hours",
            "TAPLite",
            "the hours that the trips take place in; capacities are hourly, and are multiplied by their number",
            Set.of(Dialect.TAPLITE)),
    FIRST_THROUGH_NODE(
            Place.SETTINGS_CSV,
            "first_through_node_id",
            "TAPLite",
            "no route passes through a node that comes before this one in node.csv; 0 opens all nodes, and -1 stands for the first node without a zone",
            Set.of(Dialect.TAPLITE)),
    OPERATING_COST(
            Place.MODES,
            "operating_cost",
            "TAPLite",
            "money a mile, which the mode's value of time turns into a distance factor",
            Set.of()),
    DEMAND_PERIODS(
            Place.SETTINGS_YML,
            "demand_periods",
            "DTALite",
            "the hours of each period; capacities are hourly, and are multiplied by their number",
            Set.of(Dialect.DTALITE)),
    DEMAND_FILES(
            Place.SETTINGS_YML,
            "demand_files mode_types agents",
            "DTALite, Path4GMNS",
            "the trip tables with their scales, and each mode's value of time and car equivalents",
            Set.of(Dialect.DTALITE, Dialect.PATH4GMNS)),
    USE_GROUPS(
            Place.FOLDER,
            "use_group.csv use_definition.csv",
            "GMNS",
            "the uses that a name in allowed_uses stands for",
            Set.of()),
    PEAK_LOAD_FACTOR(
            Place.LINKS,
            "vdf_plf",
            "TAPLite, DTALite",
            "a factor on the capacity; one below 0.1 or above 5 (above 1 for DTALite) is not applied, and gets a warning",
            Set.of()),
    NUMBERED_DELAY(
            Place.LINKS,
            "vdf_type",
            "TAPLite",
            "0 is the BPR function, and 1 the conical one with its a and c in vdf_alpha and vdf_beta; other numbers get a warning",
            Set.of(Dialect.TAPLITE)),
    CONICAL_TERMS(Place.LINKS, "conic_a conic_b", "TAPLite", "the a and c of a conical function", Set.of()),
    ONE_LINK_A_ROW(
            Place.LINKS,
            "directed dir_flag",
            "TAPLite",
            "neither counts, so every row is one link",
            Set.of(Dialect.TAPLITE)),
    REVERSING_FLAG(
            Place.LINKS,
            "dir_flag",
            "DTALite",
            "-1 turns the link round, and 0 or 2 makes it two-way, whatever the column directed says",
            Set.of(Dialect.DTALITE)),
    SHARED_TOLL(
            Place.LINKS,
            "toll_NAME",
            "TAPLite",
            "where a mode's own toll is empty, it pays vdf_toll",
            Set.of(Dialect.TAPLITE)),
    DRIVE_ACCESS(Place.LINKS, "drive_access", "network_wrangler", "false closes the link", Set.of()),
    LISTED_BANS(
            Place.TURNS,
            "penalty",
            "TAPLite",
            "a movement with a penalty of 10 or more is banned, and all others are free",
            Set.of(Dialect.TAPLITE)),
    MOVEMENT_USES(
            Place.TURNS,
            "allowed_uses",
            "GMNS",
            "a movement that admits no class is banned; one that admits only some gets a warning",
            Set.of()),
    LINK_TIMES_OF_DAY(
            Place.FOLDER,
            "link_tod.csv lane_tod.csv segment_tod.csv segment_lane_tod.csv movement_tod.csv",
            "GMNS",
            "changes the network at some times of day",
            Harmless.EMPTY),
    SEGMENTS(
            Place.FOLDER,
            "segment.csv",
            "GMNS",
            "changes the lanes, capacity or speed of part of a link",
            Harmless.EMPTY),
    SIGNALS(Place.FOLDER, "signal_timing_plan.csv", "GMNS", "gives the timing of signals", Harmless.EMPTY),
    QUEUE_DELAY(
            Place.FOLDER,
            "link_qvdf.csv",
            "DTALite",
            "gives the terms of a delay function with queues",
            Harmless.EMPTY),
    OLDER_SETTINGS(
            Place.FOLDER,
            "demand_period.csv demand_file_list.csv link_type.csv",
            "DTALite",
            "holds the settings of an older version",
            Harmless.EMPTY),
    ADDED_DELAY(
            Place.SETTINGS_CSV,
            "added_delay_per_mile",
            "TAPLite",
            "adds time to every link by its length",
            Harmless.ZERO),
    OTHER_DEMAND(
            Place.SETTINGS_CSV,
            "base_demand_mode odme_mode",
            "TAPLite",
            "changes the trips that are assigned",
            Harmless.ZERO),
    USES_BY_TYPE(Place.SETTINGS_YML, "allowed_uses_p1", "DTALite", "keeps modes off a type of link", Harmless.EMPTY),
    DEMAND_CHANGES(
            Place.SETTINGS_YML,
            "odme_activate activate",
            "DTALite",
            "fits the trips to counts, or keeps only a subarea's",
            Harmless.ZERO),
    RESTRICTED_TURNS(
            Place.LINKS,
            "restricted_turn_nodes",
            "DTALite",
            "bans the turns from a link toward some nodes",
            Harmless.EMPTY),
    NO_U_TURN(Place.LINKS, "non_uturn_flag", "TAPLite", "bans turning back at a link's end", Harmless.ZERO),
    LINEAR_TERM(Place.LINKS, "vdf_a", "TAPLite", "adds a linear term to the delay function", Harmless.ZERO),
    SIGNAL_DELAY(Place.LINKS, "cycle_length", "DTALite, TAPLite", "adds the wait at a signal", Harmless.NOT_POSITIVE),
    MODE_PENALTY(Place.LINKS, "penalty_NAME", "DTALite", "adds time for one mode", Harmless.ZERO),
    BY_PERIOD(
            Place.LINKS,
            "VDF_preload1 VDF_preload_p1 VDF_penalty1 VDF_penalty_p1 VDF_tollNAME",
            "DTALite",
            "gives a preload, a penalty or a mode's toll in one period",
            Harmless.ZERO),
    USES_BY_PERIOD(
            Place.LINKS,
            "VDF_allowed_uses1 allowed_uses_p1",
            "DTALite",
            "keeps modes off a link in one period",
            Harmless.EMPTY),
    SECOND_PERIOD(
            Place.LINKS, "VDF_fftt2 VDF_cap2", "DTALite", "gives a link's values in a second period", Harmless.ZERO),
    CLOSED_FLAG(Place.LINKS, "closed", "any", "marks a link as not to be used", Harmless.ZERO),
    ACCESS_BY_MODE(Place.LINKS, "truck_access", "network_wrangler", "keeps trucks off a link", Harmless.YES),
    BUS_ONLY(Place.LINKS, "bus_only rail_only", "network_wrangler", "keeps cars off a link", Harmless.ZERO),
    MANAGED_LANES(
            Place.LINKS,
            "ML_lanes price sc_lanes sc_price",
            "network_wrangler",
            "gives a link managed lanes, a price, or values by time of day",
            Harmless.ZERO),
    TURN_CAPACITY(Place.TURNS, "capacity", "GMNS", "limits the flow of a movement", Harmless.EMPTY),
    BANNED_FLAG(Place.TURNS, "banned prohibited", "any", "bans a turn", Harmless.ZERO),
    SEVERAL_PERIODS(
            Place.TRIPS,
            "period time_period demand_period tod hour",
            "any",
            "tells periods apart, whose trips are added up",
            Harmless.EMPTY),
    SEVERAL_CLASSES(
            Place.TRIPS,
            "class mode mode_type agent_type",
            "any",
            "tells classes apart, whose trips are added up",
            Harmless.EMPTY);

    /** The values of a column that change nothing. */
    private static final class Harmless {
        static final String EMPTY = "|nan|null|none|na|\\[]";
        static final String ZERO = EMPTY + "|0(\\.0*)?|false|no";
        static final String NOT_POSITIVE = ZERO + "|-.*";
        static final String YES = EMPTY + "|1(\\.0*)?|true|yes";
    }

    public final Place place;

    /** Of the files, columns or keys. NAME stands for a mode's name. */
    public final List<String> names;

    public final String tools;
    public final String meaning;

    /** Those in which it is applied; empty for all. */
    private final Set<Dialect> dialects;

    private final @Nullable Pattern harmless;
    private final Pattern name;

    Convention(Place place, String names, String tools, String meaning, Set<Dialect> dialects) {
        this(place, names, tools, meaning, dialects, null);
    }

    Convention(Place place, String names, String tools, String meaning, String harmless) {
        this(place, names, tools, meaning, Set.of(), Pattern.compile("(?i)" + harmless));
    }

    Convention(
            Place place,
            String names,
            String tools,
            String meaning,
            Set<Dialect> dialects,
            @Nullable Pattern harmless) {
        this.place = place;
        this.names = List.of(names.split(" "));
        this.tools = tools;
        this.meaning = meaning;
        this.dialects = dialects;
        this.harmless = harmless;
        name = Pattern.compile(
                "(?i)" + names.replace(" ", "|").replace("NAME", ".+").replace("_", "[_. ]?"));
    }

    public boolean isApplied() {
        return harmless == null;
    }

    public boolean appliesIn(Dialect dialect) {
        return isApplied() && (dialects.isEmpty() || dialects.contains(dialect));
    }

    /** Those that get a warning in that place. */
    public static Stream<Convention> notApplied(Place place) {
        return Stream.of(values()).filter(each -> each.place == place && !each.isApplied());
    }

    public boolean isCalled(String text) {
        return name.matcher(text.strip()).matches();
    }

    public boolean isHarmless(String value) {
        return harmless != null && harmless.matcher(value).matches();
    }

    /** For the file, column or key with this name. */
    public String warning(String found) {
        return Names.printable(found) + " " + meaning + ". Wardrop does not apply it";
    }

    /** For {@code inspect}, where it has been applied. */
    public void tell(Remarks remarks) {
        remarks.detail("convention", String.join(", ", names) + " (" + tools + "): " + meaning);
    }
}
