Attribute VB_Name = "Numeric"
Option Explicit

Private seed As Long

' Park and Miller's generator, by Schrage's method, which stays within a Long.
Private Function NextRandom() As Double
    seed = 16807 * (seed Mod 127773) - 2836 * (seed \ 127773)
    If seed <= 0 Then seed = seed + 2147483647
    NextRandom = seed / 2147483647#
End Function

Private Function CountPrimes(ByVal limit As Long) As Long
    Dim composite() As Boolean
    Dim i As Long, j As Long, found As Long
    ReDim composite(limit)
    For i = 2 To limit
        If Not composite(i) Then
            found = found + 1
            j = i + i
            Do While j <= limit
                composite(j) = True
                j = j + i
            Loop
        End If
    Next i
    CountPrimes = found
End Function

' Solves a random system by Gaussian elimination, and gives the sum of the unknowns.
Private Function SolveSystem(ByVal n As Long) As Double
    Dim a() As Double, x() As Double
    Dim i As Long, j As Long, k As Long
    Dim factor As Double, total As Double
    ReDim a(1 To n, 1 To n + 1)
    ReDim x(1 To n)
    For i = 1 To n
        For j = 1 To n + 1
            a(i, j) = NextRandom()
        Next j
        a(i, i) = a(i, i) + n
    Next i
    For k = 1 To n - 1
        For i = k + 1 To n
            factor = a(i, k) / a(k, k)
            For j = k To n + 1
                a(i, j) = a(i, j) - factor * a(k, j)
            Next j
        Next i
    Next k
    For i = n To 1 Step -1
        x(i) = a(i, n + 1)
        For j = i + 1 To n
            x(i) = x(i) - a(i, j) * x(j)
        Next j
        x(i) = x(i) / a(i, i)
        total = total + x(i)
    Next i
    SolveSystem = total
End Function

' The value of an option on the average price, by simulation.
Private Function AverageOption(ByVal paths As Long, ByVal steps As Long) As Double
    Dim path As Long, stepNumber As Long
    Dim price As Double, sum As Double, payoff As Double, shock As Double
    shock = 0.2 * Sqr(12# / steps)
    For path = 1 To paths
        price = 100
        sum = 0
        For stepNumber = 1 To steps
            price = price * (1 + 0.03 / steps + shock * (NextRandom() - 0.5))
            sum = sum + price
        Next stepNumber
        If sum / steps > 100 Then payoff = payoff + sum / steps - 100
    Next path
    AverageOption = payoff / paths
End Function

Public Sub Main()
    Dim turn As Long
    seed = 12345
    For turn = 1 To 10
        Debug.Print CStr(CountPrimes(4000000 + turn))
        Debug.Print CStr(Int(SolveSystem(400) * 1000000000#))
        Debug.Print CStr(Int(AverageOption(20000, 250) * 1000000#))
    Next turn
End Sub
