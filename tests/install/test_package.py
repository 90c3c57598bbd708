"""The Debian package."""
import re

import pytest

from tools import APP_ID, BUILD, SOURCE, files_under, run


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", folder, cwd=folder, quiet=False)
    [made] = folder.glob("*.deb")
    return made


@pytest.fixture(scope="module")
def usr(package):
    run("dpkg-deb", "--extract", package, package.parent / "root")
    return package.parent / "root/usr"


def field(package, name):
    return run("dpkg-deb", "--field", package, name).strip()


def test_it_describes_itself(package, usr):
    version = run(usr / "bin/lynxhare", "--version").split()[-1]
    architecture = run("dpkg", "--print-architecture").strip()
    assert package.name == f"lynxhare_{version}_{architecture}.deb"
    assert re.fullmatch(r".+ <.+@.+>", field(package, "Maintainer"))
    assert "GPL-3+" in (usr / "share/doc/lynxhare/copyright").read_text()


def test_it_holds_the_program_and_nothing_that_is_shared(package, usr):
    files = files_under(usr)
    assert {name for name in files if not name.startswith(("share/doc/", "share/locale/"))} == {
        "bin/lynxhare", "bin/lynxhare-cli", "libexec/lynxhare-cli-full",
        f"share/applications/{APP_ID}.desktop",
        f"share/metainfo/{APP_ID}.metainfo.xml", f"share/mime/packages/{APP_ID}.xml",
        f"share/glib-2.0/schemas/{APP_ID}.gschema.xml",
        f"share/icons/hicolor/scalable/apps/{APP_ID}.svg",
        f"share/icons/hicolor/symbolic/apps/{APP_ID}-symbolic.svg",
        "share/man/man1/lynxhare.1.gz", "share/man/man1/lynxhare-cli.1.gz",
        "share/man/man5/lynxhare.5.gz"}
    assert {name for name in files if name.startswith("share/locale/")} == {
        f"share/locale/{path.stem}/LC_MESSAGES/lynxhare.mo" for path in SOURCE.glob("po/*.po")}
    for line in run("dpkg-deb", "--contents", package).splitlines():
        assert re.match(r"(drwxr-xr-x|-rwxr-xr-x|-rw-r--r--) root/root .* \./usr/", line)


def test_it_depends_on_all_that_the_programs_load(package, usr):
    depends = {entry.split()[0] for entry in field(package, "Depends").split(",")}
    headers = run("objdump", "-p", usr / "bin/lynxhare", usr / "bin/lynxhare-cli",
                  usr / "libexec/lynxhare-cli-full")
    assert "RUNPATH" not in headers
    on_demand = {"libuchardet.so.0", "libarchive.so.13"}
    libraries = set(re.findall(r"NEEDED +(\S+)", headers)) | on_demand
    assert "libgtk-4.so.1" in libraries
    owners = run("dpkg", "--search", *(f"*/{library}" for library in libraries)).splitlines()
    for library in libraries:
        assert depends & {line.split(":")[0] for line in owners if line.endswith(library)}, library
    loaded = re.findall(r"fonts-[\w-]+|[\w-]+-icon-theme|librsvg2-common",
                        re.search(r"build_packages=\((.*?)\)", (SOURCE / "run").read_text(),
                                  re.DOTALL)[1])
    assert loaded and set(loaded) <= depends


def test_its_command_line_runs(usr):
    assert run(usr / "bin/lynxhare-cli", "simulate").startswith("time,hare,lynx\n0,400,1\n")
    assert run(usr / "bin/lynxhare-cli", "--version").startswith("lynxhare-cli ")


def test_quick_commands_load_few_libraries(usr):
    needed = run("objdump", "-p", usr / "bin/lynxhare-cli")
    assert "libgsl" in needed and not re.search("libcairo|libpango|libarchive|libuchardet", needed)
