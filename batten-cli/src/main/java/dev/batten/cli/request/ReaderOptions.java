package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.data.SplineException;
import dev.batten.io.table.TableException;
import dev.batten.io.table.TableReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Overrides of what the table reader detects. They are checked once the input is known to be a table. */
public final class ReaderOptions {
    /** A new override is a constant here, and a case in {@link #apply}. */
    private enum Setting {
        SEPARATOR("--separator", "CHAR", "What separates cells: comma, semicolon, tab, pipe, space or a character."),
        DECIMAL("--decimal", "point|comma", "The decimal mark in the table."),
        ENCODING("--encoding", "NAME", "The encoding of the text, such as utf-8 or windows-1250."),
        DATE_FORMAT("--date-format", "FORMAT", "dmy, mdy, ymd, or a pattern such as dd/MM/yyyy."),
        SHEET("--sheet", "NAME", "The sheet of a workbook, by name or by number from 1."),
        HEADER("--header", "yes|no", "Whether a row names the columns."),
        MISSING("--missing", "V[,V]...", "Numbers or words that stand for a missing value, such as -9999."),
        TRANSPOSE("--transpose", "", "Read series that run along rows, with x in the header.");

        @SuppressWarnings("ImmutableEnumChecker") // a flag is immutable
        final Flag flag;

        Setting(String name, String label, String help) {
            flag = new Flag(name, label, help);
        }

        /** A layout and its stand-ins belong to one file, while a region's conventions are likely to hold for all. */
        boolean isRegional() {
            return this != SHEET && this != HEADER && this != MISSING && this != TRANSPOSE;
        }

        TableReader apply(TableReader reader, FlagValue value) {
            return switch (this) {
                case SEPARATOR -> reader.withSeparator(character(value, "comma, semicolon, tab, pipe or space"));
                case DECIMAL -> reader.withDecimalMark(character(value, "point or comma"));
                case ENCODING -> reader.withEncoding(charset(value));
                case DATE_FORMAT -> reader.withDateFormat(value.text());
                case SHEET -> reader.withSheet(value.text());
                case HEADER -> reader.withHeader(isYes(value));
                case MISSING -> reader.withMissing(value.text().split(",", -1));
                case TRANSPOSE -> reader.withTranspose(true);
            };
        }
    }

    static final Flag DATE_FORMAT = Setting.DATE_FORMAT.flag;

    private final Map<Setting, FlagValue> overrides;

    private ReaderOptions(Map<Setting, FlagValue> overrides) {
        this.overrides = overrides;
    }

    public static List<Flag> flags() {
        List<Flag> flags = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            flags.add(setting.flag);
        }
        return flags;
    }

    static ReaderOptions read(Arguments arguments) {
        Map<Setting, FlagValue> overrides = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            if (arguments.has(setting.flag)) {
                overrides.put(setting, new FlagValue(setting.flag, String.join(",", arguments.texts(setting.flag))));
            }
        }
        return new ReaderOptions(overrides);
    }

    /** Returns those that carry over to a second table. */
    public ReaderOptions regional() {
        Map<Setting, FlagValue> kept = new EnumMap<>(overrides);
        kept.keySet().removeIf(setting -> !setting.isRegional());
        return new ReaderOptions(kept);
    }

    public TableReader toReader() {
        TableReader reader = TableReader.detecting();
        for (Map.Entry<Setting, FlagValue> override : overrides.entrySet()) {
            try {
                reader = override.getKey().apply(reader, override.getValue());
            } catch (Failure e) {
                throw e;
            } catch (SplineException e) {
                throw Failure.usage(override.getKey().flag + ": " + e.getMessage());
            }
        }
        return reader;
    }

    private static boolean isYes(FlagValue value) {
        return switch (value.text().toLowerCase(Locale.ROOT)) {
            case "yes" -> true;
            case "no" -> false;
            default -> throw value.invalid("yes or no");
        };
    }

    private static char character(FlagValue value, String expected) {
        return switch (value.text().toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "point", "dot" -> '.';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "pipe" -> '|';
            case "space" -> ' ';
            default -> {
                if (value.text().length() != 1) {
                    throw value.invalid(expected);
                }
                yield value.text().charAt(0);
            }
        };
    }

    private static Charset charset(FlagValue name) {
        try {
            return Charset.forName(name.text());
        } catch (IllegalArgumentException unknown) {
            throw name.invalid("an encoding such as utf-8, utf-16 or windows-1252");
        }
    }

    /** Words the reader's refusal with the option that would settle it. */
    public static String describe(TableException e) {
        return e.place() + ": " + problem(e);
    }

    public static String problem(TableException e) {
        String remedy = e.setting()
                .map(setting -> switch (setting) {
                    case SEPARATOR -> "--separator";
                    case DECIMAL_MARK -> "--decimal point or --decimal comma";
                    case ENCODING -> "--encoding";
                    case DATE_FORMAT -> "--date-format (dmy, mdy, ymd or a pattern)";
                    case SHEET -> "--sheet";
                    case HEADER -> "--header yes or --header no";
                    case MISSING -> "--missing";
                    case TRANSPOSE -> "--transpose";
                })
                .map(option -> " Set it with " + option + ".")
                .orElse("");
        return e.problem() + remedy;
    }
}
