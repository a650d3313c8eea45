@echo off
rem Opens the editor at a double-click, or on a folder that is dropped on this file.
call "%~dp0jobshop.cmd" ide %*
rem The window stays open after a failure, so that its message can be read.
if errorlevel 1 pause
