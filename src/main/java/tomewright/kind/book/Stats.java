package tomewright.kind.book;

/** The reader for each type of structured value. */
public final class Stats {
    public static final StatReader TIME = new TimeReader();
    public static final StatReader DISTANCE = new DistanceReader();
    public static final StatReader RANGE = new RangeReader();
    public static final StatReader AREA = new AreaReader();
    public static final StatReader COMPONENTS = new ComponentsReader();
    public static final StatReader DURATION = new DurationReader();
    public static final StatReader SPEED = new SpeedReader();
    public static final StatReader CHALLENGE = new ChallengeReader();
    public static final StatReader ARMOR_CLASS = new ArmorClassReader();
    public static final StatReader HIT_POINTS = new HitPointsReader();
    public static final StatReader RANKS = new RanksReader();
    public static final StatReader BONUSES = new BonusesReader();

    private Stats() {}
}
