// Row of Cubes
// F5 runs this as one undo step. Drag selected text to the top bar to make a button of it.
5.times { index ->
  ops.mesh.primitive_cube_add(size: 1, location: [index * 2, 3, 0])
  active_object.name = "Step ${index + 1}"
  active_object.scale.z = index + 1
}
println "The scene has ${scene.objects.length} objects."
