package dev.kiruna.srdb.internal.mib.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The tables that are read, each with all its columns in file order, as {@link MibColumn#parse} takes them. A column that
 * is not read cannot change a value, a byte or a verdict; docs/mib.md says why.
 */
public enum MibTable {
    VDF("NAME COMMENT -DOMAINID -RELEASE -ISSUE"),
    PCF("NAME! DESCR PID:int UNIT PTC!:0..99 PFC!:0..524288 WIDTH:0..524288 VALID RELATED CATEG=N:NST NATUR=R:RCDPHS"
            + " CURTX -INTER -USCON -DECIM PARVAL -SUBSYS VALPAR=1:int -SPTYPE -CORR -OBTID -DARC ENDIAN=B:BL"),
    PID("TYPE!:0..65535 STYPE!:0..65535 APID!:0..65535 PI1_VAL=0:int PI2_VAL=0:int SPID!:int DESCR -UNIT TPSD=-1:int"
            + " DFHSIZE=0:0..65542 TIME=N:YN -INTER VALID=Y:YN CHECK=0:0..1 -EVENT -EVID"),
    PIC("TYPE!:0..65535 STYPE!:0..65535 PI1_OFF!:-1..65541 PI1_WID=0:-1..64 PI2_OFF=-1:-1..65541 PI2_WID=0:-1..64"
            + " APID=99999:0..99999"),
    TPCF("SPID!:int NAME SIZE:int"),
    PLF("NAME! SPID!:int OFFBY!:0..65541 OFFBI!:0..524288 NBOCC=1:0..524288 LGOCC=0:0..524288 TIME=0:int -TDOCC"),
    VPD("TPSD!:int POS!:int NAME! GRPSIZE=0:0..1000000 FIXREP=0:-1..524288 CHOICE=N:YN PIDREF=N:YN -DISDESC -WIDTH"
            + " -JUSTIFY -NEWLINE -DCHAR -FORM OFFSET=0:-524288..524288"),
    CAF("NUMBR! -DESCR -ENGFMT RAWFMT=U:IUR RADIX=D:DHO UNIT NCURVE=0:int INTER=F:PF"),
    CAP("NUMBR! XVALS! YVALS!:real"),
    TXF("NUMBR! -DESCR -RAWFMT -NALIAS"),
    TXP("NUMBR! FROM!:real TO!:real ALTXT!"),
    MCF("IDENT! -DESCR POL1!:real POL2=0:real POL3=0:real POL4=0:real POL5=0:real"),
    LGF("IDENT! -DESCR POL1!:real POL2=0:real POL3=0:real POL4=0:real POL5=0:real"),
    CUR("PNAME! POS!:int RLCHK! VALPAR!:int SELECT!"),
    OCF("NAME! NBCHCK=1:int -NBOOL INTER!:UC CODIN!:RIA"),
    OCP("NAME! POS!:int TYPE!:SHDCE LVALU HVALU RLCHK VALPAR=1:int"),
    TCP("ID! DESC"),
    PCPC("PNAME! DESC CODE=U:IU"),
    PCDF("TCNAME! DESC TYPE!:FATSKPO LEN!:1..524288 BIT!:0..524288 PNAME VALUE=0 RADIX=H:DHO"),
    CCF(
            "CNAME! DESCR DESCR2 CTYPE:RFSTN CRITICAL=N:YN PKTID! TYPE:0..65535 STYPE:0..65535 APID:0..65535 NPARS=0:int -PLAN"
                    + " EXEC=Y:YN -ILSCOPE -ILSTAGE -SUBSYS -HIPRI -MAPID DEFSET -RAPID ACK:0..255 -SUBSCHEDID"),
    CDF("CNAME! ELTYPE!:AFE DESCR ELLEN!:0..524288 BIT!:int GRPSIZE=0:0..1000000 PNAME INTER=R:REDT VALUE TMID"),
    CPC("PNAME! DESCR PTC!:0..99 PFC!:0..524288 -DISPFMT RADIX=D:DHO UNIT CATEG=N:CTAPN PRFREF CCAREF PAFREF"
            + " INTER=R:RE DEFVAL CORR=Y:YN -OBTID ENDIAN=B:BL"),
    CCA("NUMBR! -DESCR -ENGFMT RAWFMT=U:IUR RADIX=D:DHO UNIT NCURVE=0:int"),
    CCS("NUMBR! XVALS!:real YVALS!"),
    PAF("NUMBR! -DESCR -RAWFMT -NALIAS"),
    PAS("NUMBR! ALTXT! ALVAL!:real"),
    PRF("NUMBR! -DESCR INTER=R:RE DSPFMT=U:AIURTD RADIX=D:DHO -NRANGE -UNIT"),
    PRV("NUMBR! MINVAL! MAXVAL"),
    PVS("ID! -PSID PNAME! INTER=R:RE VALS BIT!:int"),
    PTV("CNAME! PARNAM! INTER=R:RE VAL!"),
    CVS("ID!:int TYPE!:ASC0123456789 SOURCE!:RV START=0:0..100000000 INTERVAL!:0..100000000 -SPID -UNCERTAINTY"),
    CVP("TASK! TYPE=C:CS CVSID!:int");

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
    private final List<MibColumn> columns;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable map.
    private final Map<String, Integer> positions;

    MibTable(String specification) {
        columns = Arrays.stream(specification.split(" ")).map(MibColumn::parse).toList();
        Map<String, Integer> read = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).isRead()) {
                read.put(columns.get(i).name(), i);
            }
        }
        positions = Map.copyOf(read);
    }

    List<MibColumn> columns() {
        return columns;
    }

    /** Whether tools are known to add columns of their own, none of which changes a value. */
    boolean isOpenEnded() {
        return this == VDF || this == PCF || this == CPC || this == CDF;
    }

    /** Where a column that is read stands. */
    int position(String column) {
        return Objects.requireNonNull(positions.get(column), column);
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".dat";
    }
}
