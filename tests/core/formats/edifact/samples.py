"""Small stowage messages, made up for the tests."""

from stdnum import iso6346

HEADERS = {
    "1.5": "BAPLIE:1:911:UN:SMDG15",
    "2.2": "BAPLIE:D:95B:UN:SMDG22",
    "3.1": "BAPLIE:D:13B:UN:SMDG31",
    "MOVINS": "MOVINS:D:95B:UN:SMDG20",
    "COPRAR": "COPRAR:D:95B:UN",
}


def number(serial):
    stem = f"TSTU{serial:06d}"
    return stem + iso6346.calc_check_digit(stem)


def unit(form, cell, container="", *, pol="KRPUS", pod="SGSIN", iso="22G1", kg=12000, full=True):
    """The segments about one container, in the order of the message's version."""
    state = 5 if full else 4
    eqd = f"EQD+CN+{container}+{iso}+++{state}"
    if form == "1.5":
        eqd = f"EQD+CN+{container[:4]} {container[4:]}+{iso}+++{state}"
        return [f"LOC+147+{cell}::5", f"MEA+WT++KGM:{kg}", f"LOC+6+{pol}", f"LOC+12+{pod}", eqd]
    if form == "3.1":
        eqd = f"EQD+CN+{container}:6346:5+{iso}:6346:5+++{state}"
        details = [f"MEA+AAE+VGM+KGM:{kg}", "HAN+KC:HANDLING:306", f"LOC+9+{pol}", f"LOC+11+{pod}"]
        return [f"LOC+147+{cell}:9711:5", eqd, *details, "CNT+8:1"]
    if form == "COPRAR":
        return [eqd, "RFF+BN:1", f"LOC+11+{pod}:139:6", f"MEA+AAE+G+KGM:{kg}"]
    ports = [f"LOC+9+{pol}:139:6", f"LOC+11+{pod}:139:6"]
    return [
        f"LOC+147+{cell}::5",
        f"MEA+VGM++KGM:{kg}",
        *ports,
        "RFF+BM:1",
        eqd,
        "NAD+CA+TST:172:20",
    ]


def message(form, *units, vessel="SEA LARK", bgm="BGM++1+9"):
    """A whole interchange, one segment a line."""
    ship = f"CALL1:103::{vessel}"
    heading = [
        f"UNH+1+{HEADERS[form]}",
        bgm,
        f"TDT+20+021E++{ship}" if form == "1.5" else f"TDT+20+021E+++TST:172:20+++{ship}",
        "LOC+9+KRPUS:139:6" if form == "COPRAR" else "LOC+5+KRPUS:139:6",
        *(["HAN+LOA"] if form == "MOVINS" else []),
    ]
    body = [*heading, *(segment for segments in units for segment in segments)]
    whole = ["UNB+UNOA:2+LINE+TERMINAL+260101:0800+1", *body, f"UNT+{len(body) + 1}+1", "UNZ+1+1"]
    return "".join(f"{segment}'\n" for segment in whole)


def three(form, **heading):
    return message(
        form,
        unit(form, "0010102", number(1)),
        unit(form, "0010104", number(2), kg=9000),
        unit(form, "0060282", number(3), pod="HKHKG", iso="45G1", kg=26000),
        **heading,
    )


def large(cells):
    """A BAPLIE 2.2 that is as wordy as real ones are."""

    def wordy(i):
        cell = f"{2 + 4 * (i // 400):03d}{i % 20:02d}{2 + 2 * (i // 20 % 20):02d}"
        pod = ("SGSIN", "HKHKG", "NLRTM", "DEHAM")[i // 50 % 4]
        first, *rest = unit("2.2", cell, number(i), pod=pod, iso="45G1", kg=4000 + i * 7 % 26000)
        notes = ["GDS+77", f"FTX+AAA+++BOOKING {i:09d}", f"MEA+WT++KGM:{4001 + i * 7 % 26000}.0"]
        return [first, *notes, *rest[:3], "LOC+76+KRPUS:139:6", f"LOC+83+{pod}:139:6", *rest[3:]]

    return message("2.2", *map(wordy, range(cells)))
