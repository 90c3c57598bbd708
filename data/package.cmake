# The Debian package: `cpack` in the build folder.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lynxhare)
set(CPACK_PACKAGE_CONTACT
    "Lynxhare maintainers <maintainers@users.noreply.lynxhare.example>"
    CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer of predator-prey dynamics")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"LynxHare shows how snowshoe hares and Canada lynx drive each other's cycles.
Its plots follow the sliders at once. It finds tipping points, fits models to
counts, solves typed equations and exports figures, from a window or from
the command line.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/COPYING)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/compress-manuals.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
# The libraries come from the programs themselves; the rest is what they load as they run.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "adwaita-icon-theme, librsvg2-common, libuchardet0, \
libarchive13, fonts-cantarell, fonts-dejavu-core, fonts-stix, dconf-gsettings-backend | gsettings-backend")
include(CPack)
