using System;
using System.Collections.Generic;
using System.Linq;

namespace Migrated;

using Migrated.Application;

/// <summary>Starts the program that the first argument names.</summary>
public static class Program
{
    public static int Main(string[] args)
    {
        List<string> arguments = args.Skip(1).ToList();
        switch (args.FirstOrDefault("BILLRUN"))
        {
            case "BILLRUN":
                return Programs.StartBillrun(arguments);
            case "CHECKRDG":
                return Programs.StartCheckrdg(arguments);
            case "MAKEBILL":
                return Programs.StartMakebill(arguments);
            case "REGISTER":
                return Programs.StartRegister(arguments);
            default:
                Console.Error.WriteLine("Name one of these programs: BILLRUN, CHECKRDG, MAKEBILL, REGISTER");
                return 2;
        }
    }
}
