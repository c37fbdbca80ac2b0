"""Blender's side of the benchmark: blender -b --factory-startup -P workloads.py -- NAME [ARG...]

Each workload checks what it did, and prints its times in seconds as lines of "RESULT name value".
"""

import os
import statistics
import sys
import time

import addon_utils
import bpy


def result(name, value):
    print("RESULT", name, value)


def timed(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def check(found, wanted):
    if found != wanted:
        raise AssertionError(f"Expected {wanted}, found {found}")


def clear():
    bpy.data.batch_remove(list(bpy.data.objects) + list(bpy.data.meshes))


def fill(count):
    """The cubes share one mesh, as they do in a Mortise document."""
    mesh = bpy.data.meshes["Cube"]
    bpy.data.batch_remove(list(bpy.data.objects))
    for at in range(count):
        cube = bpy.data.objects.new(f"Cube.{at:06}", mesh)
        cube.location = (at % 25 * 3, at // 25 % 20 * 3, at // 500 * 3)
        bpy.context.scene.collection.objects.link(cube)
    bpy.context.view_layer.update()
    check(len(bpy.context.scene.objects), count)


def start(addons):
    before = len(bpy.data.objects)
    bpy.ops.mesh.primitive_cube_add()
    check(len(bpy.data.objects), before + 1)
    if int(addons):
        check(getattr(bpy.ops, f"crowd{int(addons) - 1}").op9(), {"FINISHED"})
        check(sum(name.startswith("crowd") for name in sys.modules), int(addons))


def command(calls, rounds):
    """The count is a Python value, which spares Blender an update of the scene for each call."""

    class Bump(bpy.types.Operator):
        bl_idname = "probe.bump"
        bl_label = "Bump"
        bl_options = {"REGISTER", "UNDO"}
        times: bpy.props.IntProperty(default=1)
        count = [0]

        @classmethod
        def poll(cls, context):
            return context.scene is not None

        def execute(self, context):
            self.count[0] += self.times
            return {"FINISHED"}

    def bump():
        for _ in range(int(calls)):
            bpy.ops.probe.bump(times=2)

    bpy.utils.register_class(Bump)
    times = [timed(bump) for _ in range(int(rounds))]
    check(Bump.count[0], 2 * int(calls) * int(rounds))
    result("call", statistics.median(times) / int(calls))


def cubes(count, rounds):
    def add():
        for at in range(int(count)):
            bpy.ops.mesh.primitive_cube_add(location=(at * 3, 0, 0))

    times = []
    for _ in range(int(rounds)):
        clear()
        times.append(timed(add))
        check(len(bpy.data.objects), int(count))
    result("first", times[0])
    result("median", statistics.median(times))


def undo(count, rounds):
    def x():
        return bpy.data.objects["Cube.000000"].location.x

    def cycle():
        before = x()
        bpy.data.objects["Cube.000000"].location.x += 1
        bpy.ops.ed.undo_push(message="Move")
        bpy.ops.ed.undo()
        check(x(), before)
        bpy.ops.ed.redo()
        check(x(), before + 1)

    fill(int(count))
    bpy.ops.ed.undo_push(message="Fill")
    bpy.ops.ed.undo_push(message="Start")
    result("cycle", statistics.median(timed(cycle) for _ in range(int(rounds))))


def files(count, rounds, path):
    def cycle():
        bpy.ops.wm.save_as_mainfile(filepath=path)
        bpy.ops.wm.open_mainfile(filepath=path)
        check(len(bpy.data.objects), int(count))

    fill(int(count))
    times = [timed(cycle) for _ in range(int(rounds))]
    result("first", times[0])
    result("median", statistics.median(times))


def meshes(source, count, rounds, path):
    def cycle():
        bpy.ops.wm.save_as_mainfile(filepath=path, compress=True)
        bpy.ops.wm.open_mainfile(filepath=path)
        check(len(bpy.data.meshes), int(count))

    clear()
    for at in range(int(count)):
        bpy.ops.wm.obj_import(filepath=source, global_scale=at + 1)
    result("median", statistics.median(timed(cycle) for _ in range(int(rounds))))


def obj(path, triangles, importer=bpy.ops.wm.obj_import):
    clear()
    result("import", timed(lambda: importer(filepath=path)))
    check(len(bpy.context.selected_objects[0].data.polygons), int(triangles))


def obj_in_python(path, triangles):
    """Times Blender's older Python importer, which is an add-on like Mortise's importer."""
    addon_utils.enable("io_scene_obj")
    obj(path, triangles, bpy.ops.import_scene.obj)


def rows(count, rounds):
    """Blender lays nothing out without a window. Only the call that makes the list is timed."""
    times = []

    class Rows(bpy.types.UIList):
        bl_idname = "PROBE_UL_rows"
        drawn = [0]

        def draw_item(self, context, layout, data, item, icon, active_data, active_property):
            self.drawn[0] += 1
            layout.prop(item, "name", text="", emboss=False)

    class Row(bpy.types.PropertyGroup):
        pass

    class Holder(bpy.types.Panel):
        bl_idname = "PROBE_PT_rows"
        bl_label = "Rows"
        bl_space_type = "PROPERTIES"
        bl_region_type = "WINDOW"
        bl_context = "object"
        bl_options = {"HIDE_HEADER"}

        def draw(self, context):
            scene, make = context.scene, self.layout.template_list
            times.append(timed(lambda: make(Rows.bl_idname, "", scene, "rows", scene, "row", rows=10)))

    def redraw():
        if len(times) >= int(rounds):
            if Rows.drawn[0] == 10 * len(times):
                result("draw", statistics.median(times))
            sys.stdout.flush()
            os._exit(0)
        for area in bpy.context.window_manager.windows[0].screen.areas:
            if area.type == "PROPERTIES":
                area.tag_redraw()
        return 0.01

    for kind in (Rows, Row, Holder):
        bpy.utils.register_class(kind)
    bpy.types.Scene.rows = bpy.props.CollectionProperty(type=Row)
    bpy.types.Scene.row = bpy.props.IntProperty()
    for at in range(int(count)):
        bpy.context.scene.rows.add().name = f"Row {at}"
    bpy.app.timers.register(redraw)


def source(rounds, path):
    """Times Reload Scripts directly. Its operator would first wait for a timer."""
    with open(path) as file:
        text = file.read()
    times = []
    for edit in range(1, int(rounds) + 1):

        def reload():
            with open(path, "w") as file:
                file.write(text.replace("EDIT = 0", f"EDIT = {edit}"))
            # Python's cache of compiled files compares modification times in whole seconds.
            os.utime(path, (time.time() + 2 * edit,) * 2)
            bpy.utils.load_scripts(reload_scripts=True)
            bpy.ops.edited.op0()
            check(bpy.app.driver_namespace["edit"], edit)

        times.append(timed(reload))
    result("reload", statistics.median(times))


name, *arguments = sys.argv[sys.argv.index("--") + 1 :]
globals()[name](*arguments)
