package dev.batten.io.table.internal.source;

import dev.batten.io.table.internal.reading.Reading;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. */
final class Signatures {
    static final int LENGTH = 4096;
    private static final String EXPORT = ", which Batten does not read. Export the table as CSV or .xlsx.";
    private static final int TAR_MARK = 257;

    /** The first bytes of each kind of archive, and its name. */
    private static final String[][] ARCHIVES = {
        {"\u001f\u008b", "a gzip file within a gzip file"},
        {"BZh[1-9]1AY&SY", "compressed with bzip2"},
        {"\u00fd7zXZ", "compressed with xz"},
        {"\\(\u00b5/\u00fd", "compressed with Zstandard"},
        {"\u001f\u009d", "compressed with compress (.Z)"},
        {"7z\u00bc\u00af", "a 7-Zip archive"},
        {"Rar!\u001a", "a RAR archive"},
        {"(?s).{" + TAR_MARK + "}ustar[ \0]", "a tar archive"}
    };

    private static final String[][] BINARY = {
        {"PAR1[\u0015\0]", "a Parquet file"},
        {"ARROW1\0", "an Arrow or Feather file"},
        {"CDF[\1\2\5]", "a NetCDF file"},
        {"\u0089HDF", "an HDF5 or NetCDF-4 file"},
        {"\u000e\3\u0013\1", "an HDF4 file"},
        {"(?s)GRIB...[\1\2]", "a GRIB file"},
        {"MATLAB \\d\\.\\d MAT-file", "a MATLAB file"},
        {"\u0093NUMPY", "a NumPy array"},
        {"SQLite format 3\0", "an SQLite database"},
        {"SIMPLE  = {10}", "a FITS file"},
        {"RD[XA][23]\n|X\n\0\0\0", "an R data file"},
        {"\\$FL[23]@", "an SPSS file"},
        {"<stata_dta>", "a Stata file"},
        {"TDSm", "a TDMS file"},
        {"LASF(?s).{0,8}\0", "a lidar point cloud (LAS or LAZ)"},
        {"(?s).{8}\\.FIT", "a FIT activity file"},
        {"\0\0'\n", "a shapefile"},
        {"II[*+]\0|MM\0[*+]", "a TIFF or GeoTIFF image"},
        {"\u0089PNG|\u00ff\u00d8\u00ff|GIF8[79]a", "an image"},
        {"\\s*%PDF-", "a PDF document"}
    };

    private static final String[][] MARKUP = {
        {"<kml", "a KML file"},
        {"<trainingcenterdatabase", "a TCX file"},
        {"urn:schemas-microsoft-com:office:spreadsheet", "an XML Spreadsheet 2003 file"},
        {"<html", "an HTML page"},
        {"<table", "an HTML page"},
        {"", "XML"}
    };

    private Signatures() {}

    static boolean isZip(byte[] start) {
        return begins(start, 'P', 'K', 3, 4) || begins(start, 'P', 'K', 5, 6);
    }

    /** The container of .xls workbooks, and of .xlsx workbooks with a password. */
    static boolean isCompoundFile(byte[] start) {
        return begins(start, 0xD0, 0xCF, 0x11, 0xE0);
    }

    static boolean isGzip(byte[] start) {
        return begins(start, 0x1F, 0x8B);
    }

    /** The encoding that a byte-order mark declares. */
    static @Nullable Charset marked(byte[] start) {
        if (begins(start, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        } else if (begins(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (begins(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (begins(start, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return begins(start, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-16 without a mark: digits and separators leave a zero in every other byte. */
    static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= start.length / 5 + 4 * Math.min(zeros[0], zeros[1])) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    static void refuseBinaryFormats(Reading reading, byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        // Each of these formats has bytes that text has not, so most tables are spared the patterns.
        if (bytes.indexOf(0) < 0
                && bytes.indexOf(1) < 0
                && start.length > 0
                && "%SBM<\u001f\u0089".indexOf(bytes.charAt(0)) < 0) {
            return;
        }
        refuse(reading, bytes, ARCHIVES, ". Unpack it first.");
        refuse(reading, bytes, BINARY, EXPORT);
    }

    private static void refuse(Reading reading, String bytes, String[][] formats, String remedy) {
        for (String[] format : formats) {
            if (Pattern.compile(format[0]).matcher(bytes).lookingAt()) {
                throw reading.error(0, "This is " + format[1] + remedy);
            }
        }
    }

    static void refuseOtherText(Reading reading, String text) {
        if (text.startsWith("<")
                && Pattern.compile("(?i)<(\\?xml|!doctype|!--|html|table[ >]|kml)")
                        .matcher(text)
                        .lookingAt()) {
            for (String[] format : MARKUP) {
                if (text.toLowerCase(Locale.ROOT).contains(format[0])) {
                    throw reading.error(0, "This is " + format[1] + EXPORT);
                }
            }
        }
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            controls += text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i)) ? 1 : 0;
        }
        if (controls > 2 + text.length() / 20) {
            throw reading.error(0, "This is binary data" + EXPORT);
        }
    }

    private static boolean begins(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
