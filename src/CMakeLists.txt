# Each folder may use only those above it.
lh_library(model PkgConfig::GLIB m)
lh_library(solve lh-model PkgConfig::GSL)
lh_library(analysis lh-solve)
lh_library(fit lh-analysis)

lh_library(io lh-fit PkgConfig::GIO PkgConfig::FORMATS ${CSV_LIBRARY} ${CMAKE_DL_LIBS})
lh_resources(io resources/examples/* data/pelts/*)

lh_library(plot lh-io PkgConfig::DRAWING)
lh_registry(plot views)

lh_library(cli lh-plot)
lh_registry(cli commands)
add_executable(lynxhare-cli cli/main.c)
target_link_libraries(lynxhare-cli PRIVATE lh-cli)
target_compile_definitions(lynxhare-cli PRIVATE LH_BINDIR="${CMAKE_INSTALL_FULL_BINDIR}")
add_executable(lynxhare-cli-full cli/full/main.c)
target_link_libraries(lynxhare-cli-full PRIVATE lh-cli)
add_dependencies(lynxhare-cli lynxhare-cli-full)
install(TARGETS lynxhare-cli-full DESTINATION libexec)

lh_library(app lh-plot PkgConfig::WIDGETS)
lh_registry(app features)
lh_render_icons(icons actions 16 .symbolic.png)
lh_render_icons(icons apps 48 .png)
lh_resources(app ui/* resources/*.css resources/icons/* MADE ${icons})
target_compile_definitions(lh-app PUBLIC
  GDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8 GDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8
  ADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2 ADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2)
add_executable(lynxhare app/main.c)
target_link_libraries(lynxhare PRIVATE lh-app)
