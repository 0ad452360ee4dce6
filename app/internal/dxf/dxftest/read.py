"""Reads DXF files strictly with ezdxf, audits them, and prints what dxftest.Drawing holds of each."""
import json
import math
import sys

import ezdxf
from ezdxf.tools.text import plain_mtext


def measure(vertices, closed):
    """Gives the length and the area of a polyline whose vertices are x, y and bulge."""
    length = area = 0
    for (x, y, bulge), (u, v, _) in zip(vertices, vertices[1:] + (vertices[:1] if closed else [])):
        chord, sweep = math.hypot(u - x, v - y), 4 * math.atan(bulge)
        radius = chord / 2 / math.sin(sweep / 2) if bulge else 0
        length += radius * sweep or chord
        area += (x * v - u * y + radius**2 * (sweep - math.sin(sweep))) / 2
    return length, abs(area)


def entity(doc, e):
    found = {"Kind": e.dxftype(), "Layer": e.dxf.layer}
    if e.dxftype() == "TEXT":
        found.update(Text=e.dxf.text, Style=e.dxf.style, Size=e.dxf.height)
    elif e.dxftype() == "HATCH":
        lengths, areas = zip(*(measure(list(p.vertices), True) for p in e.paths))
        found.update(Rim=sum(lengths), Loops=areas)
        if not e.dxf.solid_fill:
            found["Size"] = e.pattern.lines[0].offset.magnitude
    elif e.dxftype() == "DIMENSION":
        size = e.get_measurement()
        if e.dimtype != 5:
            size *= doc.dimstyles.get(e.dxf.dimstyle).dxf.dimlfac
        found.update(Size=size, Text=e.dxf.text, Plain=plain_mtext(e.dxf.text), Parts=len(e.get_geometry_block()))
    elif e.dxftype() == "LINE":
        found["Size"] = e.dxf.start.distance(e.dxf.end)
    elif e.dxftype() == "CIRCLE":
        found["Size"] = e.dxf.radius * math.tau
    elif e.dxftype() == "ARC":
        found["Size"] = e.dxf.radius * math.radians((e.dxf.end_angle - e.dxf.start_angle) % 360 or 360)
    elif e.dxftype() == "LWPOLYLINE":
        found["Size"] = measure(list(e.get_points("xyb")), e.closed)[0]
    return found


def handles(name):
    """Gives the faults that ezdxf would mend in silence, and AutoCAD would not."""
    lines = open(name, encoding="utf-8").read().split("\n")
    tags = [(int(code), value) for code, value in zip(lines[0::2], lines[1::2])]
    seed, *own = [int(value, 16) for code, value in tags if code in (5, 105)]
    faults = ["no object " + value for value in {v for code, v in tags if code in (330, 340, 350, 390)} if int(value, 16) not in [0] + own]
    if len(set(own)) < len(own) or max(own) >= seed:
        faults.append("a handle is repeated, or not below the seed")
    tables = {tags[i + 1][1] for i, tag in enumerate(tags) if tag == (0, "TABLE")}
    return faults + ["no table " + t for t in "VPORT LTYPE LAYER STYLE VIEW UCS APPID DIMSTYLE BLOCK_RECORD".split() if t not in tables]


def read(name):
    doc = ezdxf.readfile(name, errors="strict")
    audit = doc.audit()
    return {
        "Faults": [e.message for e in audit.errors + audit.fixes] + handles(name),
        "Version": doc.dxfversion,
        "Units": doc.units,
        "Layers": {layer.dxf.name: {"Type": layer.dxf.linetype, "Weight": layer.dxf.lineweight} for layer in doc.layers},
        "Entities": [entity(doc, e) for e in doc.modelspace()],
    }


json.dump([read(name) for name in sys.argv[1:]], sys.stdout)
