"""Lets Blender read mesh files and Mortise's exports of them, and prints each difference."""

import json
import math
import sys

import bmesh
import bpy


def load(path):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    if path.lower().endswith(".obj"):
        bpy.ops.wm.obj_import(filepath=path)
    else:
        bpy.ops.wm.stl_import(filepath=path)
    return [each.data for each in bpy.data.objects]


def corners(meshes):
    """Returns the position, texture coordinates, normal and colour of every face corner."""
    rows = []
    for mesh in meshes:
        mesh.calc_normals_split()
        for loop in mesh.loops:
            uv = mesh.uv_layers[0].data[loop.index].uv if mesh.uv_layers else (0, 0)
            colors = mesh.color_attributes
            color = colors[0].data[loop.vertex_index].color if colors else (-1,) * 4
            rows.append((*mesh.vertices[loop.vertex_index].co, *uv, *loop.normal, *color))
    return sorted(rows, key=lambda row: [round(number, 2) for number in row])


def figures(meshes):
    """Returns the volume, the area and the number of open edges of all the meshes."""
    total = [0, 0, 0]
    for mesh in meshes:
        edited = bmesh.new()
        edited.from_mesh(mesh)
        total[0] += edited.calc_volume()
        total[1] += sum(face.calc_area() for face in edited.faces)
        total[2] += sum(edge.is_boundary for edge in edited.edges)
    return total


def agree(one, other):
    return all(math.isclose(a, b, rel_tol=1e-4, abs_tol=2e-3) for a, b in zip(one, other))


with open(sys.argv[-1], encoding="utf-8") as listed:
    cases = json.load(listed)
for case in cases:
    meshes = load(case["original"])
    if case["checks"]:
        ours = [sum(check[name] for check in case["checks"]) for name in ("volume", "area", "open_edges")]
        if not agree(ours, figures(meshes)):
            print("DIFFERS", case["original"], "in its figures:", ours, figures(meshes))
    if case["original"].lower().endswith(".obj"):
        original = corners(meshes)
        exported = corners(load(case["export"]))
        wrong = [pair for pair in zip(original, exported) if not agree(*pair)]
        if wrong or len(original) != len(exported):
            print("DIFFERS", case["original"], len(original), len(exported), wrong[:1])
print("COMPARED", len(cases))
