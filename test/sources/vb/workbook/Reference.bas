' Where LibreOffice differs from Excel. Each line gives a result and then what Excel makes of it.
Option Explicit

Private Sub Check(ByVal result As Variant, ByVal expected As String)
    Debug.Print result & vbTab & expected
End Sub

Private Function Typed(ByVal entry As Variant) As String
    Range("M1").Clear
    Range("M1").Value = entry
    Typed = TypeName(Range("M1").Value) & " " & Range("M1").Formula
End Function

Sub Main()
    ' The example of Microsoft's article 213719 on Value2.
    Range("M1").Formula = "$1.23456789"
    Range("M2").Formula = "2/3/1997"
    Check Range("M1").Value & " " & Range("M1").Value2, "1.2346 1.23456789"
    Check Range("M2").Value & " " & Range("M2").Value2, "2/3/1997 35464"

    Check Typed("007"), "Double 7"
    Check Typed("'007"), "String 007"
    Check Typed("(1,200.50)"), "Double -1200.5"
    Check Typed("12%"), "Double 0.12"
    Check Typed("1e3"), "Double 1000"
    Check Typed("1,2"), "String 1,2"
    Check Typed("1234567890123456789"), "Double 1.23456789012345E+18"
    Check Typed("true"), "Boolean TRUE"
    Check Typed("6:00"), "Double 0.25"
    Check Typed("3-Feb-1997"), "Date 35464"
    Check Typed("Bond 7"), "String Bond 7"
    Check Typed("#N/A"), "Error #N/A"
    Check Typed(CVErr(xlErrDiv0)), "Error #DIV/0!"
    Check Typed(""), "Empty "
    Check Typed(CInt(3)), "Double 3"
    Check Typed(#2/3/1997#), "Date 35464"
    Range("M3").NumberFormat = "@"
    Range("M3").Value = "007"
    Check Range("M3").Value, "007"

    Range("M4:O4").Value = Array(2 / 3, 123456789012#, -1200.5)
    Check Range("M4").Text & " " & Range("N4").Text & " " & Range("O4").Text, "0.666666667 1.23457E+11 -1200.5"

    Range("N1:P1").Value = Array(1, 2)
    Check IsError(Range("P1").Value), "True"
    Range("A2:B3").Copy
    Range("N2").PasteSpecial xlPasteValues, Transpose:=True
    Application.CutCopyMode = False
    Check Range("O2") & Range("N3"), "Bund0.05"
    Check Range("A1:A8").FindNext(Range("A1:A8").Find("t")).Address, "$A$5"
    Check Cells.Find("*", , , , xlByRows, xlPrevious).Row, "8"
    Check Range("B2:D5").Range("B2").Address & Range("A2:A3,B4").Cells.Count, "$C$33"
    Check Range("Z5").End(xlToLeft).Address & Range("J20").CurrentRegion.Address, "$B$5$J$20"
    Check Columns.Count & " " & Cells.CountLarge, "16384 17179869184"
    Check Evaluate("Spread") & " " & Sheet2.Range("Spot").Address & " " & [Coupons].Count, "0.002 $B$2 4"
    Check Application.WorksheetFunction.Sum(Range("B:B")), "0.15"

    Dim kept As Range, late As Object
    Set kept = Range("A4:A5")
    Rows(2).Insert
    Check kept.Address, "$A$5:$A$6"
    Set late = Sheets("Rates 1")
    late.Name = "Curve"
    Check late.Cells(2, 2).Value & Sheet2.Name & Names("Spot").RefersTo, "0.03Curve=Curve!$B$2"
    Application.Calculation = xlCalculationManual
    Check Application.Calculation & Application.ScreenUpdating, "-4135True"
    Errors
    ThisWorkbook.Saved = True
End Sub

Private Sub Errors()
    Dim result As Variant
    On Error Resume Next
    result = Cells(0, 1): Check Err.Number, "1004": Err.Clear
    result = Range("A1").Offset(2147483647): Check Err.Number, "1004": Err.Clear
    result = Range("no such"): Check Err.Number, "1004": Err.Clear
    result = Sheet1.Range("Spot"): Check Err.Number, "1004": Err.Clear
    result = Sheets("none").Name: Check Err.Number, "9": Err.Clear
    result = Cells.Count: Check Err.Number, "6": Err.Clear
    Sheet2.Range("A1").Select: Check Err.Number, "1004": Err.Clear
    Sheet2.Name = "LOG": Check Err.Number, "1004": Err.Clear
End Sub

Sub Saving()
    Range("A1").Font.Bold = True
    Range("H1").Value = 1 / 3
    Range("H2").Value = " <a & b>_x0041_" & vbCr & ChrW(8364)
    Range("H3").Value = #2/29/2024#
    Range("H4").Value = True
    Names.Add "Third", Range("H1")
End Sub

Sub SortsFormula()
    Range("H1").Value = "changed"
    Range("A2:F5").Sort Key1:=Range("B2"), Header:=xlNo
End Sub

Sub GivesFormula()
    On Error Resume Next
    Range("A1").Formula = "=B2*2"
End Sub
