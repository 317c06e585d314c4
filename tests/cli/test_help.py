"""What `--help` tells an engineer who does not write Python."""

import re

import pytest
import typer.main

from codecheck.cli import app

COMMANDS = typer.main.get_command(app).commands


@pytest.mark.parametrize("name", COMMANDS)
def test_every_option_and_argument_is_explained(name, cli):
    assert [parameter.name for parameter in COMMANDS[name].params if not parameter.help] == []
    assert not re.findall(r"--[\w-]+ <(?:str|list).*", cli(name, "--help").out)


def test_no_command_has_its_summary_cut_short(cli):
    assert "..." not in cli("--help").out.partition("Commands:")[2]
